using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Features.DayPlans;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Desks.Days;

namespace AdaptiveScheduling.Api.Features.Desks.Requests;

/// <summary>The day plan's members of a client, and what a desk adds. A member that is left out stays as it was.</summary>
internal sealed record DeskClient : ClientTerms
{
    /// <summary>Required in bookings. It is kept as long as the day, so it should hold no name.</summary>
    [Length(1, 200)]
    public string? Id { get; init; }

    /// <summary>What the desk calls them. Only the desk sees it, and it is erased after `LabelDays`.</summary>
    [Length(0, DeskLimits.MaxLabelLength)]
    public string? Label { get; init; }

    /// <summary>The id or name of one of the desk's `kinds`, which gives their service time unless they have their own.</summary>
    [Length(1, 200)]
    public string? Kind { get; init; }

    /// <summary>The booked length. Without a `serviceTime` or a known `kind`, it scales the usual visit.</summary>
    [Range(1.0, 1440.0)]
    public double? Minutes { get; init; }

    public Members Check(string path, Timestamps times, FieldErrors errors)
    {
        var client = new DayClientRequest(Id ?? "", this).Check(path, common: null, times, errors);
        return Members.Of(this with { Id = null })
            .With(Member.Appointment, client.Appointment)
            .With(Member.BookedFor, client.BookedFor)
            .With(Member.ArrivedAt, client.ArrivedAt)
            .With(Member.StartedAt, client.StartedAt)
            .With(Member.FinishedAt, client.FinishedAt)
            .With(Member.NotBefore, client.NotBefore)
            .With(Member.NotAfter, client.NotAfter);
    }
}
