using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.Api.Features.DayPlans;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Desks.Days;

namespace AdaptiveScheduling.Api.Features.Desks.Requests;

/// <summary>How one day departs from the desk's settings. Times have their dates, as in the day plan.</summary>
internal sealed record DayChange
{
    /// <summary>In place of the usual opening.</summary>
    public string? OpensAt { get; init; }

    /// <summary>In place of the usual closing.</summary>
    public string? ClosesAt { get; init; }

    /// <summary>In place of all the usual servers, with their hours and breaks.</summary>
    [Length(1, Limits.MaxServers)]
    public DayServerRequest[]? Servers { get; init; }

    /// <summary>True ends the day now, so that nobody else is called; false opens it again.</summary>
    public bool? Closed { get; init; }

    public Members Check(string path, Timestamps times) => Members.None
        .With(Member.OpensAt, times.Read(OpensAt, $"{path}.opensAt"))
        .With(Member.ClosesAt, times.Read(ClosesAt, $"{path}.closesAt"))
        .With(Member.Servers, Servers?.Select((each, index) => Shift.Of(each.Check($"{path}.servers[{index}]", times))).ToArray())
        .With(Member.Closed, Closed);
}
