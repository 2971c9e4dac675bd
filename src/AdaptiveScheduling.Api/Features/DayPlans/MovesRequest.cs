using System.ComponentModel.DataAnnotations;
using AdaptiveScheduling.DayPlanning;

namespace AdaptiveScheduling.Api.Features.DayPlans;

/// <summary>How far the desk may go in moving promises.</summary>
internal sealed record MovesRequest
{
    /// <summary>How often one client may be moved; 2 by default.</summary>
    [Range(0, MoveLimits.MostPerClient)]
    public int? MaxPerClient { get; init; }

    /// <summary>The smallest move that is worth a message; 10 minutes by default.</summary>
    [Range(0, Day.MaxMinutes)]
    public double? MinMinutes { get; init; }

    /// <summary>
    /// How long a move is offered before the notice rules it out. The default, 1.25, suits a program; give a person about 5.
    /// </summary>
    [Range(0, Day.MaxMinutes)]
    public double? LeadMinutes { get; init; }

    public MoveLimits ToLimits()
    {
        var defaults = new MoveLimits();
        return new()
        {
            MaxPerClient = MaxPerClient ?? defaults.MaxPerClient,
            MinMinutes = MinMinutes ?? defaults.MinMinutes,
            LeadMinutes = LeadMinutes ?? defaults.LeadMinutes,
        };
    }
}
