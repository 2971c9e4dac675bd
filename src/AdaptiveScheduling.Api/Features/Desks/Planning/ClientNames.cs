using AdaptiveScheduling.Api.Features.Desks.Requests;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.DayPlanning;

namespace AdaptiveScheduling.Api.Features.Desks.Planning;

/// <summary>
/// Finds the servers and kinds that clients name, as a booking system spells them. A name that the day does not have is left
/// out with a warning, so that one absent doctor or one typing error does not cost the whole list.
/// </summary>
internal sealed class ClientNames(DeskSettings settings, string[] serverIds)
{
    private readonly List<DeskWarning> _warnings = [];
    private readonly Dictionary<double, ServiceTimeRequest?> _byLength = [];

    public IReadOnlyList<DeskWarning> Warnings => _warnings;

    public string? ServerOf(DeskClient client) => client.Server is { } name ? FindServer(name, client) : null;

    public string[]? EligibleServersOf(DeskClient client)
    {
        if (client.EligibleServers is not [_, ..] names)
        {
            return client.EligibleServers;
        }

        string[] known = [.. names.Select(name => FindServer(name, client)).OfType<string>()];
        return known.Length > 0 ? known : null;
    }

    /// <summary>Null for the usual visit.</summary>
    public ServiceTimeRequest? VisitOf(DeskClient client) =>
        client.ServiceTime ?? FindKind(client)?.ServiceTime ?? Scaled(client);

    private string? FindServer(string name, DeskClient client)
    {
        var byName =
            settings.Servers?.Where(server => DeskSettings.AreAlike(server.Name, name)).Select(server => server.Id) ?? [];
        var found = serverIds.Contains(name)
            ? name
            : serverIds.FirstOrDefault(id => DeskSettings.AreAlike(id, name) || byName.Contains(id));
        if (found is null)
        {
            Warn(client, DeskWarningCode.UnknownServer, name, $"'{name}' is not a server of this day, so others may see them.");
        }

        return found;
    }

    private VisitKind? FindKind(DeskClient client)
    {
        if (client.Kind is not { } name || settings.Kinds is not [_, ..])
        {
            return null;
        }

        var found = settings.FindKind(name);
        if (found is null)
        {
            var instead = client.Minutes is null ? "the usual visit" : "their booked length";
            Warn(client, DeskWarningCode.UnknownKind, name, $"'{name}' is not a kind of visit here, so {instead} is taken.");
        }

        return found;
    }

    private ServiceTimeRequest? Scaled(DeskClient client)
    {
        if (client.Minutes is not { } minutes || minutes == settings.SlotMinutes)
        {
            return null;
        }

        if (!_byLength.TryGetValue(minutes, out var visit) && settings.ServiceTime?.Check("", new FieldErrors()) is { } usual)
        {
            var mean = settings.SlotMinutes is { } slot ? usual.Mean * minutes / slot : minutes;
            _byLength[minutes] = visit = new()
            {
                Mean = Math.Clamp(mean, Limits.MinMean, Day.MaxMinutes),
                Scv = settings.ServiceTime.Scv ?? Math.Clamp(usual.Scv, Limits.MinScv, Limits.MaxScv),
                Family = settings.ServiceTime.Family,
            };
        }

        return visit;
    }

    private void Warn(DeskClient client, DeskWarningCode code, string name, string message) =>
        _warnings.Add(new(client.Id!, code, name, message));
}

/// <summary>Something that was sent for a client and is not followed.</summary>
/// <param name="ClientId">The client.</param>
/// <param name="Code">The kind, for programs. Later versions may add kinds.</param>
/// <param name="Name">The server or kind, as it was sent, or the member of a booking that is overruled.</param>
/// <param name="Message">The same for people, with what was taken instead.</param>
internal sealed record DeskWarning(string ClientId, DeskWarningCode Code, string Name, string Message);

/// <summary>What a warning is about.</summary>
internal enum DeskWarningCode
{
    UnknownServer,
    UnknownKind,
    BookingOverruled,
}
