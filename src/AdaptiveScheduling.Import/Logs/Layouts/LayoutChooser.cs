using AdaptiveScheduling.History;
using AdaptiveScheduling.Import.Cells;
using AdaptiveScheduling.Import.Columns;
using AdaptiveScheduling.Import.Words;

namespace AdaptiveScheduling.Import.Logs.Layouts;

/// <summary>Adds to the columns of the lengths those that the options name, and those that the file makes plain.</summary>
internal sealed class LayoutChooser(TableHead head, LogOptions options)
{
    // Each is held for every row until one is chosen.
    private const int MostServerColumns = 4;

    private readonly List<SettlingOption> suggestions = [];
    private readonly List<Note> notes = [];

    /// <summary>Whether this table could be the log, among a workbook's sheets.</summary>
    public bool LooksLikeLog => head.Rows.Count > 0 && options.NamedColumns.All(name => head.Find(name) is not null)
        && new SourceChooser(head, options, []).HasAny;

    /// <summary>Options that would teach more, but were not the reader's to take.</summary>
    public IReadOnlyList<SettlingOption> Suggestions => suggestions;

    public IReadOnlyList<Note> Notes => notes;

    public Layout Complete(Layout source)
    {
        var layout = source with
        {
            Group = head.Chooser.Named(Field.Group),
            Client = head.Chooser.Named(Field.Client),
            Filter = head.Chooser.Named(Field.Filter),
            Statuses = StatusColumn.Find(head)
                .FindAll(status => status.Column != source.Events?.Event && status.Tick is not (Status.AllDay or Status.Blocked)),
            Servers = Servers(),
        };
        var days = new DayColumns(head, options);
        layout = Try(days.WithOrder, layout);
        layout = WithBookings(layout) with { Arrival = Arrival(layout) };
        Suggest("clientColumn", layout.Client is null ? head.Where(NamesClients) : []);
        var kinds = head.Where(column => Divides(column, Concept.Kind, Concept.Reason, Concept.Activity));
        Suggest("groupColumn", layout.Group is null ? kinds : []);
        Suggest("bookedColumn", layout.Booked is null && options.BookedColumn is null ? RoundTimesNear(layout) : []);
        NoteActivities(layout);
        NoteStay(layout);
        NoteUnheadedStatuses(layout);

        // Without times or servers, days teach a fit nothing.
        var teaches = layout.StartIsReal || layout.Booked is not null || layout.Servers.Count > 0;
        return options.InsistsOnDays || teaches ? Try(days.WithDays, layout) : layout with { Start = source.Start };
    }

    /// <summary>A fit does without what it would have to ask for, and suggests it.</summary>
    private Layout Try(Func<Layout, Layout> step, Layout layout)
    {
        try
        {
            return step(layout);
        }
        catch (LogException doubt) when (!options.InsistsOnDays && doubt.Fault != LogFault.UnknownColumn)
        {
            suggestions.Add(new(doubt.Option!, doubt.Choices));
            return layout;
        }
    }

    private List<Column> Servers()
    {
        var day = head.Chooser.Named(Field.Day);
        return head.Chooser.Declines(Field.Server) ? []
            : head.Chooser.Named(Field.Server) is { } named ? [named]
            : [.. head.Where(column => column is { Words.SaysServer: true, HoldsLabels: true, IsUsuallyFilled: true })
                .Where(column => column != day)
                .Take(MostServerColumns)];
    }

    /// <summary>Beside the time that the client knew last, a log may have the one that was booked first.</summary>
    private Layout WithBookings(Layout layout)
    {
        var times = BesideStart(layout, column => column.Words is { SaysPlanned: true, SaysEnd: false, SaysDeparture: false });
        times = times.Preferring(column => !column.Words.Says(Concept.Quote));
        var firsts = times.FindAll(column => column.Words.Says(Concept.Original));
        var last = NamedOrOnly(Field.Booked, times.Preferring(column => !firsts.Contains(column)));
        var first = last is null ? null : NamedOrOnly(Field.FirstBooked, firsts.FindAll(column => column != last));
        return layout with { Booked = last, FirstBooked = first };
    }

    /// <summary>A plain "Time" that is as round as bookings, beside a start that is not.</summary>
    private List<Column> RoundTimesNear(Layout layout) => layout is { StartIsReal: true, Start: { IsRound: false } start }
        ? head.Where(column => column is { HoldsTimes: true, IsRound: true, Sample.Repeats: false }
            && column.Words is { IsPlain: true, SaysPlanned: false, SaysEnd: false, SaysDeparture: false, SaysArrival: false }
            && column != layout.Duration && LiesNear(column, start))
        : [];

    private Column? Arrival(Layout layout) => NamedOrOnly(
        Field.Arrival,
        BesideStart(layout, column => column.Words is { SaysArrival: true, SaysDeparture: false, SaysPlanned: false }));

    /// <summary>The columns with the right header whose times lie near the starts.</summary>
    private List<Column> BesideStart(Layout layout, Func<Column, bool> hasHeader)
    {
        var candidates = new Candidates(head, options);
        var startIsTaken = layout.StartIsReal || layout.End is not null;
        return head.Where(column => hasHeader(column) && candidates.MayBeMoment(column) && column != layout.Duration
            && column != layout.End && !(startIsTaken && column == layout.Start) && LiesNear(column, layout.Start));
    }

    /// <summary>Several candidates are not worth a question, and are suggested.</summary>
    private Column? NamedOrOnly(Field field, List<Column> found)
    {
        if (head.Chooser.IsNamed(field))
        {
            return head.Chooser.Declines(field) ? null : head.Chooser.Named(field);
        }

        Suggest(ColumnChooser.KeyOf(field), found.Count > 1 ? found : []);
        return found is [var only] ? only : null;
    }

    private static bool LiesNear(Column column, Column? start) => start switch
    {
        null => false,
        { HoldsTimes: true } => column.Sample.LiesNear(start.Sample) is true,
        _ => column.Sample.AsDates().LiesNear(start.Sample.AsDates()) is true || CountsAlike(column, start),
    };

    private static bool CountsAlike(Column column, Column start) => column is { Kind: ValueKind.Number, Words.SaysMoment: true }
        && column.Words.Unit == start.Words.Unit && (column.Words.IsPlain || column.IsPlanned);

    private static bool NamesClients(Column column) => column is { HoldsLabels: true, DistinctCount: > 1 }
        && (column.Words.SaysOnly(Concept.Client) || column.Heading == Heading.ClientId || column.Words.Words is ["id"])
        && (column.HasRepeats || column.Words.HasCore);

    /// <summary>Whether a column with such a header has several labels, which come back.</summary>
    private static bool Divides(Column column, params Concept[] role) =>
        column is { Kind: ValueKind.Text, DistinctCount: > 1, HasRepeats: true } && column.Words.SaysOnly(role);

    /// <summary>A process log has a row for each step of a case, and most steps are not the service.</summary>
    private void NoteActivities(Layout layout)
    {
        var activity = head.Where(column => column != layout.Events?.Event && Divides(column, Concept.Activity));
        var steps = layout.Events is { ServiceCount: > 1 } events ? events.Event : activity.FirstOrDefault();
        if (steps is not null && layout is { Group: null, Filter: null })
        {
            notes.Add(LogNotes.EveryActivity.With(steps.Quoted));
        }
    }

    private void NoteStay(Layout layout)
    {
        if (layout.Events is { ServiceCount: 0 } events)
        {
            notes.Add(LogNotes.OnlyStays.With(events.Event.Quoted));
        }
    }

    private void NoteUnheadedStatuses(Layout layout)
    {
        foreach (var status in layout.Statuses.Where(status => status.IsUnheaded && status.Column != layout.Filter))
        {
            notes.Add(LogNotes.UnheadedStatus.With(status.Column.Quoted));
        }
    }

    private void Suggest(string option, List<Column> columns)
    {
        if (columns.Count > 0 && !suggestions.Exists(each => each.Name == option))
        {
            suggestions.Add(new(option, columns.ConvertAll(column => column.Name)));
        }
    }
}
