using System.Text;
using NodaTime;

namespace AdaptiveScheduling.History;

internal enum TimeUnit { Seconds, Minutes, Hours }

/// <summary>The order of the parts of a date such as 03/02/26.</summary>
public enum DateOrder
{
    /// <summary>Day, month, year.</summary>
    DayFirst,

    /// <summary>Month, day, year.</summary>
    MonthFirst,

    /// <summary>Year, month, day.</summary>
    YearFirst,
}

/// <summary>The mark before decimals.</summary>
public enum DecimalSeparator
{
    /// <summary>As in 1,234.5.</summary>
    Point,

    /// <summary>As in 1.234,5.</summary>
    Comma,
}

/// <summary>What the user says about a log. Whatever is null is taken from the file, if the file makes it plain.</summary>
internal sealed record LogOptions
{
    public string? DurationColumn { get; init; }
    public string? StartColumn { get; init; }
    public string? EndColumn { get; init; }
    public string? GroupColumn { get; init; }
    public string? DayColumn { get; init; }
    public string? Sheet { get; init; }
    public TimeUnit? Unit { get; init; }
    public DateOrder? DateOrder { get; init; }
    public DecimalSeparator? DecimalSeparator { get; init; }
    public Encoding? Encoding { get; init; }
    public DateTimeZone? TimeZone { get; init; }

    /// <summary>
    /// A backtest needs each visit's day and place in it; a fit does not, and is not troubled by doubts on them.
    /// </summary>
    public bool NeedsDays { get; init; }

    public IEnumerable<string> NamedColumns =>
        new[] { DurationColumn, StartColumn, EndColumn, GroupColumn, DayColumn }.OfType<string>();
}
