using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks.Requests;

/// <summary>A booking system's list for one day.</summary>
internal sealed class BookingsRequest : IRequest<Func<DateTimeZone, DayBookings>>
{
    /// <summary>Merged by `id`. Only what differs from the list before changes anything.</summary>
    [Length(0, Limits.MaxDayClients)]
    public required DeskClient[] Clients { get; init; }

    /// <summary>Clients to take off the day, unless they have come or are in `clients`. Unknown ids are passed over.</summary>
    [Length(0, DeskLimits.MaxTickets)]
    public string[]? CancelledIds { get; init; }

    /// <summary>True also takes off whoever an earlier list brought and this one leaves out, unless they have come.</summary>
    public bool? RemoveMissing { get; init; }

    /// <summary>True for a saved copy of a past day: its labels are kept for `LabelDays` from now, not from its end.</summary>
    public bool? Restored { get; init; }

    /// <summary>The list, once the desk's zone is known.</summary>
    public Func<DateTimeZone, DayBookings> Check() => zone =>
    {
        var errors = new FieldErrors();
        var times = Timestamps.In(zone, errors);
        HashSet<string> ids = [];
        List<(string, Members)> clients = [];
        foreach (var (index, client) in Clients.Index())
        {
            if (client.Id is null)
            {
                errors.Add($"clients[{index}].id", ErrorCodes.Required, "Is required: a string of 1 to 200 characters.");
            }
            else if (!ids.Add(client.Id))
            {
                errors.Add($"clients[{index}].id", ErrorCodes.Repeated, "An earlier client has this id. Ids must be unique.");
            }

            clients.Add((client.Id ?? "", client.Check($"clients[{index}]", times, errors)));
        }

        errors.ThrowIfAny();
        return new(clients, CancelledIds ?? [], RemoveMissing ?? false, Restored ?? false);
    };
}
