namespace AdaptiveScheduling.History.Columns;

/// <summary>
/// The columns that are read. It has a <see cref="Duration"/>, or else a <see cref="Start"/> and an <see cref="End"/>.
/// </summary>
internal sealed record Layout
{
    public Column? Duration { get; init; }
    public Column? Start { get; init; }
    public Column? End { get; init; }

    /// <summary>The date of a start that is only a time of day.</summary>
    public Column? StartDate { get; init; }

    /// <summary>The date of an end that is only a time of day.</summary>
    public Column? EndDate { get; init; }

    public Column? Day { get; init; }
    public Column? Group { get; init; }

    public string Source => Duration?.Quoted ?? $"{Start!.Quoted} to {End!.Quoted}";
}
