using System.Data.Common;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Terms;
using Dapper;
using NodaTime;

namespace AdaptiveScheduling.Desks.Storage;

/// <summary>Days and their events.</summary>
internal sealed class DayStore(Database database, DeskStore desks, Outbox outbox, Sealer sealer, ParsedStates states)
{
    // At most 32 MB of the largest days.
    private const int DaysPerPage = 8;

    private const string OfDay = "desk_id = @DeskId AND date = @date";

    /// <summary>A date with nothing stored is an empty day with the desk's settings.</summary>
    public async Task<StoredDay> ReadAsync(Desk desk, LocalDate date) =>
        await FindAsync(desk.Id, date) ?? new(desk.Id, date, desk.Profile.Settings, new());

    public Task<StoredDay?> FindAsync(string deskId, LocalDate date) => database.ReadAsync(async connection =>
    {
        var (settings, state) = await connection.QuerySingleOrDefaultAsync<(string, string?)>(
            $"SELECT settings, state FROM desk_days WHERE {OfDay}", Key(deskId, date));
        return state is null ? null : DayOf(deskId, date, settings, states.Read(state));
    });

    /// <summary>The first few stored days between two dates, in order, with their ends.</summary>
    public Task<List<(StoredDay Day, Instant EndsAt)>> ReadPageAsync(string deskId, LocalDate from, LocalDate to) =>
        database.ReadAsync(async connection => (await connection.QueryAsync<
            (string Date, long EndsAt, string Settings, string State)>(
            $"""
            SELECT date, ends_at, settings, state FROM desk_days WHERE desk_id = @deskId AND date >= @first AND date <= @last
            ORDER BY date LIMIT {DaysPerPage}
            """,
            new { deskId, first = from.ToColumn(), last = to.ToColumn() }))
        .Select(row => (
            DayOf(deskId, Columns.Date(row.Date), row.Settings, sealer.Read<DayState>(row.State)), Columns.Time(row.EndsAt)))
        .ToList());

    public Task<Instant?> FindEndAsync(string deskId, LocalDate date) => database.ReadAsync(async connection =>
        await connection.ExecuteScalarAsync<long?>($"SELECT ends_at FROM desk_days WHERE {OfDay}", Key(deskId, date)) is { } end
            ? Columns.Time(end)
            : (Instant?)null);

    /// <summary>Every stored date of a desk, in order.</summary>
    public Task<List<(LocalDate Date, Instant EndsAt)>> ListAsync(string deskId) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(string Date, long EndsAt)>(
            "SELECT date, ends_at FROM desk_days WHERE desk_id = @deskId ORDER BY date", new { deskId }))
        .Select(row => (Columns.Date(row.Date), Columns.Time(row.EndsAt)))
        .ToList());

    public async Task<LoggedEvent?> FindEventAsync(StoredDay day, string id) =>
        (await EventsAsync("AND id = @id", new { day.DeskId, date = day.Date.ToColumn(), id })).SingleOrDefault();

    /// <summary>The events that make up one client's record, or the day's hours, in the order of recording.</summary>
    public async Task<List<DayEvent>> StandingEventsAsync(StoredDay day, int ticket) =>
    [
        .. (await EventsAsync("AND ticket = @ticket AND undone = 0", new { day.DeskId, date = day.Date.ToColumn(), ticket }))
            .Select(logged => logged.Event)
            .Where(each => each is not Undone),
    ];

    public Task<List<LoggedEvent>> AllEventsAsync(StoredDay day) => EventsAsync("", Key(day.DeskId, day.Date));

    /// <summary>Writes a day with its new events and messages in one transaction. False if another write came first.</summary>
    public Task<bool> TryCommitAsync(Desk desk, DayRow row, DayDraft draft) =>
        desks.WriteIfUnchangedAsync(desk, row.Day.Date, async connection =>
        {
            await row.WriteAsync(connection, sealer);
            foreach (var logged in draft.Events)
            {
                await AppendAsync(connection, row.Day, logged);
            }

            await outbox.AddAsync(connection, desk, row.Day, draft.Messages);
            if (draft.Events.Any(logged => logged.Event is Described))
            {
                await LinkDays.ScheduleAsync(connection, desk, row.Day.Date, draft.Now);
            }
        });

    private static object Key(string deskId, LocalDate date) => new { DeskId = deskId, date = date.ToColumn() };

    private static StoredDay DayOf(string deskId, LocalDate date, string settings, DayState state) =>
        new(deskId, date, StoredJson.Read<Settings>(settings), state);

    private async Task AppendAsync(DbConnection connection, StoredDay day, LoggedEvent logged)
    {
        var (happened, date, content) = (logged.Event, day.Date.ToColumn(), sealer.Write(logged.Event));
        await connection.ExecuteAsync(
            """
            INSERT INTO desk_events (desk_id, date, id, sequence, ticket, undone, digest, content)
            VALUES (@DeskId, @date, @Id, @Sequence, @Ticket, 0, @Digest, @content)
            """,
            new { day.DeskId, date, happened.Id, logged.Sequence, logged.Ticket, logged.Digest, content });
        if (happened is Undone undone)
        {
            await connection.ExecuteAsync(
                $"UPDATE desk_events SET undone = 1 WHERE {OfDay} AND id = @EventId", new { day.DeskId, date, undone.EventId });
        }
    }

    private Task<List<LoggedEvent>> EventsAsync(string condition, object values) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(long Sequence, long Ticket, string Content, string? Digest, long Undone)>(
            $"SELECT sequence, ticket, content, digest, undone FROM desk_events WHERE {OfDay} {condition}", values))
        .Select(row =>
            new LoggedEvent(row.Sequence, (int)row.Ticket, sealer.Read<DayEvent>(row.Content), row.Digest, row.Undone != 0))
        .OrderBy(logged => logged.Sequence)
        .ToList());
}
