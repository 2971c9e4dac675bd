using System.Text;
using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Columns;
using NodaTime;

namespace AdaptiveScheduling.Import.Bookings;

/// <summary>The day that is wanted, and what the user says about the file.</summary>
internal sealed record BookingOptions(LocalDate Date, DateTimeZone Zone)
{
    /// <summary>The columns that the user names.</summary>
    public IReadOnlyDictionary<Field, string> Columns { get; init; } = new Dictionary<Field, string>();

    /// <summary>The last date that is wanted, if there are more than one.</summary>
    public LocalDate? Through { get; init; }

    /// <summary>Whether phone numbers, e-mail addresses and languages are kept.</summary>
    public bool Contacts { get; init; }

    /// <summary>Whether addresses and coordinates are kept. Unasked, they are for a list that is plainly a round.</summary>
    public bool? Places { get; init; }

    /// <summary>The server of the bookings that name none.</summary>
    public string? Server { get; init; }

    /// <summary>The desk's servers. A calendar that has the name of one is theirs.</summary>
    public IReadOnlyList<string> Servers { get; init; } = [];

    /// <summary>Titles that the user has said are blocks.</summary>
    public IReadOnlyList<string> BlockTitles { get; init; } = [];

    /// <summary>Titles that the user has said are clients.</summary>
    public IReadOnlyList<string> ClientTitles { get; init; } = [];

    public string? Sheet { get; init; }
    public TimeUnit? Unit { get; init; }
    public DateOrder? DateOrder { get; init; }
    public Encoding? Encoding { get; init; }

    public DateInterval Dates => new(Date, Through is { } last && last > Date ? last : Date);

    /// <summary>The note for a file that has no use for some of the options given.</summary>
    public IEnumerable<Note> NoteOnUnused(string format, params Field[] used)
    {
        List<string> unused =
        [
            .. Columns.Keys.Except(used).Select(ColumnChooser.KeyOf),
            .. Sheet is null ? [] : new[] { "sheet" },
            .. Unit is null ? [] : new[] { "unit" },
            .. DateOrder is null ? [] : new[] { "dateOrder" },
        ];
        return unused.Count == 0 ? [] : [Notes.UnusedOptions.With(format, string.Join(", ", unused))];
    }
}
