using System.Text.Json;

namespace AdaptiveScheduling.History;

/// <summary>Why a log was refused, for programs to act on.</summary>
internal enum LogFault
{
    TooLarge,
    UnpacksTooLarge,
    TooManyRows,
    TooManyGroups,
    UnreadableFile,
    NoRows,
    UnknownSheet,
    AmbiguousSheet,
    UnknownColumn,
    MissingColumn,
    AmbiguousColumn,
    MissingUnit,
    AmbiguousClock,
    AmbiguousDateOrder,
    AmbiguousDecimalSeparator,
    TooFewDays,
    DayTooLong,
}

/// <summary>A log that cannot be used as it stands. The message may quote the file, so it must never be logged.</summary>
internal sealed class LogException(LogFault fault, string message, string? option = null, IEnumerable<string>? choices = null)
    : Exception(message)
{
    public LogFault Fault { get; } = fault;

    /// <summary>The query key that settles the matter, if one does.</summary>
    public string? Option { get; } = option;

    /// <summary>The likely values of <see cref="Option"/>.</summary>
    public IReadOnlyList<string> Choices { get; } = [.. choices ?? []];

    public IReadOnlyList<string> Columns { get; set; } = [];

    public IReadOnlyList<string> Sheets { get; set; } = [];

    public string Detail => Columns.Count == 0 ? Message : $"{Message} Columns found: {Wording.List(Columns)}.";

    public static IEnumerable<string> ChoicesOf<T>(params T[] values) where T : struct, Enum =>
        values.Select(value => JsonNamingPolicy.CamelCase.ConvertName(value.ToString()));
}
