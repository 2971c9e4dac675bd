using System.Reflection;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Terms;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks.Requests;

/// <summary>What each type of event needs, takes and becomes. A member that would be ignored is refused.</summary>
internal static class EventForms
{
    private static readonly string[] Common = ["id", "type", "at", "dependsOn"];

    private static readonly PropertyInfo[] Members = typeof(DeskEvent).GetProperties();

    /// <summary>Not to be used if it adds to the errors.</summary>
    public static DayEvent Read(DeskEvent sent, Timestamps times, FieldErrors errors)
    {
        var sendable = Enum.GetValues<DeskEventType>().Where(type => FormOf(type) is not null).Select(NameOf);
        var form = FormOf(sent.Type) ?? throw FieldErrors.Of(
            "type", ErrorCodes.UnknownValue, $"Is not one that can be sent. Use {Allowed.OneOf(sendable)}.");
        CheckMembers(sent, form, errors);
        CheckId(sent.Id, "id", errors);
        CheckId(sent.EventId, "eventId", errors);
        CheckId(sent.DependsOn, "dependsOn", errors);
        CheckPairs(sent, errors);
        CheckClear(sent, errors);
        return form.Make(new(sent, times, errors));
    }

    /// <summary>An event's id is a key in the store, and PostgreSQL's text cannot hold every character.</summary>
    public static void CheckId(string? id, string field, FieldErrors errors)
    {
        if (id?.Any(char.IsControl) == true)
        {
            errors.Add(field, ErrorCodes.OutOfRange, "Must have no control characters.");
        }
    }

    /// <summary>Null for a type that only the service or a client can bring.</summary>
    // With no arm for the rest, the compiler asks for each new type's. JSON gives no value that lacks a name.
#pragma warning disable CS8524
    private static Form? FormOf(DeskEventType type) => type switch
    {
        DeskEventType.Added => new("clientId", "client before after", sent => new Added(sent.ClientId, sent.Client)),
        DeskEventType.Changed =>
            new("clientId", "client clear before after", sent => new Changed(sent.ClientId, sent.Client, sent.Raw.Clear)),
        DeskEventType.Removed => new("clientId", "", sent => new Removed(sent.ClientId)),
        DeskEventType.Cancelled => new("clientId", "", sent => new Cancelled(sent.ClientId)),
        DeskEventType.Rebooked => new("clientId appointment", "", sent => new Rebooked(sent.ClientId, sent.Appointment)),
        DeskEventType.Told => new("clientId appointment", "version", sent => new Told(sent.ClientId, sent.Appointment)),
        DeskEventType.Dropped => new("clientId", "", sent => new Dropped(sent.ClientId)),
        DeskEventType.Confirmed => new("clientId", "", sent => new Confirmed(sent.ClientId)),
        DeskEventType.Accepted => new("clientId", "", sent => new Accepted(sent.ClientId)),
        DeskEventType.Declined => new("clientId", "", sent => new Declined(sent.ClientId)),
        DeskEventType.Late => new("clientId until", "", sent => new Late(sent.ClientId, sent.Until)),
        DeskEventType.Absent => new("clientId", "", sent => new Absent(sent.ClientId)),
        DeskEventType.Arrived => new("clientId", "", sent => new Arrived(sent.ClientId)),
        DeskEventType.LeftFor => new("clientId", "server", sent => new LeftFor(sent.ClientId, sent.Server)),
        DeskEventType.Started => new("clientId", "server with", sent => new Started(sent.ClientId, sent.Server, sent.Raw.With)),
        DeskEventType.Finished => new("clientId", "server", sent => new Finished(sent.ClientId, sent.Server)),
        DeskEventType.Seen => new("clientId", "server", sent => new Seen(sent.ClientId, sent.Server)),
        DeskEventType.NotSeen => new("clientId", "", sent => new NotSeen(sent.ClientId)),
        DeskEventType.DayChanged => new("", "day clear", sent => new DayChanged(sent.Day, sent.Raw.Clear)),
        DeskEventType.ServerChanged =>
            new("server", "hours clear", sent => new ServerChanged(sent.Server!, sent.Hours, sent.Raw.Clear)),
        DeskEventType.CalledAway => new("until", "server from", sent => new CalledAway(sent.Until, sent.Server, sent.From)),
        DeskEventType.Back => new("", "server", sent => new Back(sent.Server)),
        DeskEventType.Undone => new("eventId", "", sent => new Undone(sent.Raw.EventId!)),
        DeskEventType.Warned or DeskEventType.Offered or DeskEventType.Withdrawn or DeskEventType.Unreached
            or DeskEventType.Wrote => null,
    };
#pragma warning restore CS8524

    private static string NameOf(DeskEventType type) => ApiJson.Name(type.ToString());

    private static void CheckMembers(DeskEvent sent, Form form, FieldErrors errors)
    {
        // A source's id can stand for the id of a client who is on the day already.
        var bySource = form.Needs.Contains("clientId") && sent.Type != DeskEventType.Added ? sent.SourceId : null;
        var clientId = sent.ClientId ?? sent.Client?.Id ?? bySource;
        var named = sent with { ClientId = clientId, SourceId = bySource is null ? sent.SourceId : null };
        string[] given = [.. Members.Where(each => each.GetValue(named) is not null).Select(each => ApiJson.Name(each.Name))];
        foreach (var name in form.Needs.Except(given))
        {
            errors.Add(name, ErrorCodes.Required, $"Is required with {NameOf(sent.Type)}.");
        }

        foreach (var name in given.Except([.. Common, .. form.All]))
        {
            errors.Add(
                name, ErrorCodes.Conflict, $"Does not go with {NameOf(sent.Type)}, which takes {string.Join(", ", form.All)}.");
        }
    }

    private static void CheckPairs(DeskEvent sent, FieldErrors errors)
    {
        if (sent is { ClientId: { } outer, Client.Id: { } inner } && outer != inner)
        {
            errors.Add("client.id", ErrorCodes.Conflict, "Must be the same as clientId, or left out. An id cannot change.");
        }

        if (sent.SourceId is not null && (sent.ClientId ?? sent.Client?.Id) is not null)
        {
            errors.Add("sourceId", ErrorCodes.Conflict, "Give clientId or sourceId, not both. To set it, put it in client.");
        }

        if (sent is { Before: not null, After: not null })
        {
            errors.Add("after", ErrorCodes.Conflict, "Give before or after, not both.");
        }

        if (sent is { Type: DeskEventType.DayChanged or DeskEventType.ServerChanged, Day: null, Hours: null, Clear: null })
        {
            var member = sent.Type == DeskEventType.DayChanged ? "day" : "hours";
            errors.Add(member, ErrorCodes.Required, $"Is required with {NameOf(sent.Type)}, unless there is a clear.");
        }
    }

    private static void CheckClear(DeskEvent sent, FieldErrors errors)
    {
        var owner = sent.Type switch
        {
            DeskEventType.DayChanged => typeof(DayChange),
            DeskEventType.ServerChanged => typeof(ServerChange),
            _ => typeof(DeskClient),
        };
        var names = ApiJson.Options.GetTypeInfo(owner).Properties.Select(member => member.Name).Except(["id", "state"]);
        foreach (var (index, _) in (sent.Clear ?? []).Index().Where(each => !names.Contains(each.Item)))
        {
            errors.Add($"clear[{index}]", ErrorCodes.UnknownValue, $"Must be {Allowed.OneOf(names)}.");
        }
    }

    private sealed class Form(string needs, string takes, Func<Sent, DayEvent> make)
    {
        public string[] Needs { get; } = needs.Split(' ', StringSplitOptions.RemoveEmptyEntries);

        public string[] All { get; } = $"{needs} {takes}".Split(' ', StringSplitOptions.RemoveEmptyEntries);

        public Func<Sent, DayEvent> Make => make;
    }

    /// <summary>An event's members, each read when a form asks for it.</summary>
    private sealed class Sent(DeskEvent raw, Timestamps times, FieldErrors errors)
    {
        public DeskEvent Raw => raw;

        /// <summary>Empty if the client is named by their source's id.</summary>
        public string ClientId => raw.ClientId ?? raw.Client?.Id ?? "";

        public string? Server => raw.Server;

        public ClientFields? Client =>
            raw.Client is null ? null : (raw.Client with { Id = ClientId }).Check("client", times, errors);

        public DayFields? Day => raw.Day?.Check("day", times);

        public ServerFields? Hours => raw.Hours?.Check("hours", times);

        public Instant Appointment => times.Read(raw.Appointment, "appointment").GetValueOrDefault();

        public Instant? From => times.Read(raw.From, "from");

        public Instant Until => times.Read(raw.Until, "until").GetValueOrDefault();
    }
}
