using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Desks.Days;

namespace AdaptiveScheduling.Api.Features.Desks.Requests;

/// <summary>Which members each type of event needs and takes. One that would be ignored is refused.</summary>
internal static class EventForms
{
    private static readonly string[] Common = ["id", "type", "at"];

    private static readonly Dictionary<DeskEventType, (string[] Needs, string[] Takes)> Forms = new()
    {
        [DeskEventType.Added] = (["clientId"], ["client", "before", "after"]),
        [DeskEventType.Changed] = (["clientId"], ["client", "clear", "before", "after"]),
        [DeskEventType.Removed] = (["clientId"], []),
        [DeskEventType.Told] = (["clientId", "appointment"], ["version"]),
        [DeskEventType.Arrived] = (["clientId"], []),
        [DeskEventType.Started] = (["clientId"], ["server"]),
        [DeskEventType.Finished] = (["clientId"], ["server"]),
        [DeskEventType.Absent] = (["clientId"], []),
        [DeskEventType.Late] = (["clientId", "until"], []),
        [DeskEventType.DayChanged] = ([], ["day", "clear"]),
        [DeskEventType.CalledAway] = (["until"], ["server", "from"]),
        [DeskEventType.Back] = ([], ["server"]),
        [DeskEventType.Undone] = (["eventId"], []),
    };

    public static void Check(DeskEvent sent, FieldErrors errors)
    {
        var (type, (needs, takes)) = (ApiJson.Name(sent.Type.ToString()), Forms[sent.Type]);
        var given = Members.Of(sent with { ClientId = sent.ClientId ?? sent.Client?.Id }).Names.ToArray();
        foreach (var name in needs.Except(given))
        {
            errors.Add(name, ErrorCodes.Required, $"Is required with {type}.");
        }

        foreach (var name in given.Except([.. Common, .. needs, .. takes]))
        {
            errors.Add(
                name, ErrorCodes.Conflict, $"Does not go with {type}, which takes {string.Join(", ", [.. needs, .. takes])}.");
        }

        CheckId(sent.Id, "id", errors);
        CheckId(sent.EventId, "eventId", errors);
        CheckPairs(sent, errors);
        CheckClear(sent, errors);
    }

    /// <summary>An event's id is a key in the store, and PostgreSQL's text cannot hold every character.</summary>
    public static void CheckId(string? id, string field, FieldErrors errors)
    {
        if (id?.Any(char.IsControl) == true)
        {
            errors.Add(field, ErrorCodes.OutOfRange, "Must have no control characters.");
        }
    }

    private static void CheckPairs(DeskEvent sent, FieldErrors errors)
    {
        if (sent is { ClientId: { } outer, Client.Id: { } inner } && outer != inner)
        {
            errors.Add("client.id", ErrorCodes.Conflict, "Must be the same as clientId, or left out. An id cannot change.");
        }

        if (sent is { Before: not null, After: not null })
        {
            errors.Add("after", ErrorCodes.Conflict, "Give before or after, not both.");
        }

        if (sent is { Type: DeskEventType.DayChanged, Day: null, Clear: null })
        {
            errors.Add("day", ErrorCodes.Required, "Is required with dayChanged, unless there is a clear.");
        }
    }

    private static void CheckClear(DeskEvent sent, FieldErrors errors)
    {
        var owner = sent.Type == DeskEventType.DayChanged ? typeof(DayChange) : typeof(DeskClient);
        var names = ApiJson.Options.GetTypeInfo(owner).Properties.Select(member => member.Name).Where(name => name != "id");
        foreach (var (index, _) in (sent.Clear ?? []).Index().Where(each => !names.Contains(each.Item)))
        {
            errors.Add($"clear[{index}]", ErrorCodes.UnknownValue, $"Must be {Allowed.OneOf(names)}.");
        }
    }
}
