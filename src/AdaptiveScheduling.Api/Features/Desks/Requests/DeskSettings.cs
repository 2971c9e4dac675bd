using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Features.DayPlans;
using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.DayPlanning;
using AdaptiveScheduling.Desks.Days;
using NodaTime;

namespace AdaptiveScheduling.Api.Features.Desks.Requests;

/// <summary>The day plan's members that outlast a day. Hours are times of day on the place's clock, such as `09:00`.</summary>
internal sealed record DeskSettings : DayTerms
{
    /// <summary>The place's zone, such as `Europe/Amsterdam`. Dates and hours are local to it.</summary>
    public required string TimeZone { get; init; }

    /// <summary>When a day usually opens.</summary>
    public string? OpensAt { get; init; }

    /// <summary>When it usually closes; on the next date if that is not after `opensAt`.</summary>
    public string? ClosesAt { get; init; }

    /// <summary>Who usually serves. By default one server, with the id `main`.</summary>
    [Length(1, Limits.MaxServers)]
    public UsualServer[]? Servers { get; init; }

    /// <summary>Kinds of visit, which a client may name in place of a `serviceTime`.</summary>
    [Length(0, DeskLimits.MaxKinds)]
    public VisitKind[]? Kinds { get; init; }

    /// <summary>The booked length of a usual visit; its mean by default. A booking of twice this takes twice as long.</summary>
    [Range(1.0, 1440.0)]
    public double? SlotMinutes { get; init; }

    /// <summary>The chance that a client will not come, for those without their own; 0 by default.</summary>
    [Range(0.0, 1.0)]
    public double? NoShowProbability { get; init; }

    /// <summary>Whether a booking system's spelling means this id or name.</summary>
    public static bool AreAlike(string? own, string spelling) =>
        string.Equals(own?.Trim(), spelling.Trim(), StringComparison.OrdinalIgnoreCase);

    public VisitKind? FindKind(string name) =>
        Kinds?.FirstOrDefault(kind => kind.Id == name)
        ?? Kinds?.FirstOrDefault(kind => AreAlike(kind.Id, name) || AreAlike(kind.Name, name));

    /// <summary>The zone, or null with the reasons added to the errors.</summary>
    public DateTimeZone? Check(string path, FieldErrors errors)
    {
        TimeOfDay.Check(OpensAt, $"{path}.opensAt", errors);
        TimeOfDay.Check(ClosesAt, $"{path}.closesAt", errors);
        ServiceTime?.Check($"{path}.serviceTime", errors);
        Lateness?.Check($"{path}.lateness", errors);
        foreach (var (index, server) in (Servers ?? []).Index())
        {
            server.Check($"{path}.servers[{index}]", errors);
        }

        HashSet<string> kindIds = [];
        foreach (var (index, kind) in (Kinds ?? []).Index())
        {
            kind.Check($"{path}.kinds[{index}]", isNew: kindIds.Add(kind.Id), errors);
        }

        return Zones.Read(TimeZone, $"{path}.timeZone", errors);
    }
}

/// <summary>A doctor, room or crew, with their usual hours.</summary>
internal sealed record UsualServer
{
    /// <summary>Unique among the desk's servers.</summary>
    [Length(1, 200)]
    public required string Id { get; init; }

    /// <summary>Shown on the display and to clients; the id by default. Bookings may use it too.</summary>
    [Length(0, DeskLimits.MaxLabelLength)]
    public string? Name { get; init; }

    /// <summary>A time of day; the desk's by default.</summary>
    public string? OpensAt { get; init; }

    /// <summary>A time of day; the desk's by default.</summary>
    public string? ClosesAt { get; init; }

    /// <summary>As in the day plan, with times of day.</summary>
    [Length(0, DayServer.MaxBreaks)]
    public BreakRequest[]? Breaks { get; init; }

    public void Check(string path, FieldErrors errors)
    {
        TimeOfDay.Check(OpensAt, $"{path}.opensAt", errors);
        TimeOfDay.Check(ClosesAt, $"{path}.closesAt", errors);
        foreach (var (index, each) in (Breaks ?? []).Index())
        {
            TimeOfDay.Check(each.From, $"{path}.breaks[{index}].from", errors);
            TimeOfDay.Check(each.To, $"{path}.breaks[{index}].to", errors);
        }
    }
}

/// <summary>A kind of visit.</summary>
internal sealed record VisitKind
{
    /// <summary>Unique among the desk's kinds.</summary>
    [Length(1, 200)]
    public required string Id { get; init; }

    /// <summary>For people; the id by default. Bookings may use it too.</summary>
    [Length(0, DeskLimits.MaxLabelLength)]
    public string? Name { get; init; }

    /// <summary>How long it takes, in minutes.</summary>
    public required ServiceTimeRequest ServiceTime { get; init; }

    public void Check(string path, bool isNew, FieldErrors errors)
    {
        if (!isNew)
        {
            errors.Add($"{path}.id", ErrorCodes.Repeated, "An earlier kind has this id. Ids must be unique.");
        }

        if (ServiceTime.Samples?.Length > DeskLimits.MaxKindSamples)
        {
            errors.Add(
                $"{path}.serviceTime.samples", ErrorCodes.WrongLength, $"A kind may have {DeskLimits.MaxKindSamples} samples.");
        }

        if (ServiceTime.Check($"{path}.serviceTime", errors)?.Mean > Day.MaxMinutes)
        {
            errors.Add($"{path}.serviceTime", ErrorCodes.OutOfRange, "Has a mean of over a week. Give it in minutes.");
        }
    }
}
