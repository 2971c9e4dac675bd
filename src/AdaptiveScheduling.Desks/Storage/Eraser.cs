using System.Data.Common;
using AdaptiveScheduling.Desks.Days;
using Dapper;
using NodaTime;

namespace AdaptiveScheduling.Desks.Storage;

/// <summary>Erases labels and days that are past their time.</summary>
internal sealed class Eraser(Database database, DeskStore desks, DayStore days)
{
    /// <summary>Each day is a transaction of its own, so that no desk waits for long.</summary>
    public async Task EraseAsync(Instant labelsBefore, Instant daysBefore, CancellationToken stop)
    {
        var expired = await EndedAsync("has_labels IN (0, 1)", daysBefore);
        foreach (var (deskId, date) in expired)
        {
            stop.ThrowIfCancellationRequested();
            await database.WriteAsync(connection =>
                connection.ExecuteAsync("DELETE FROM desk_days WHERE desk_id = @deskId AND date = @date", new { deskId, date }));
        }

        var labelled = await EndedAsync("has_labels = 1", labelsBefore);
        foreach (var (deskId, date) in labelled)
        {
            stop.ThrowIfCancellationRequested();
            await TryEraseLabelsAsync(deskId, Columns.Date(date));
        }

        if (expired.Count + labelled.Count > 0)
        {
            await database.ScrubAsync();
        }
    }

    private Task<List<(string DeskId, string Date)>> EndedAsync(string condition, Instant before) =>
        database.ReadAsync(async connection => (await connection.QueryAsync<(string, string)>(
            $"SELECT desk_id, date FROM desk_days WHERE {condition} AND ends_at <= @before",
            new { before = before.ToColumn() })).AsList());

    /// <summary>If another write comes first, the next round finds the day again.</summary>
    private async Task TryEraseLabelsAsync(string deskId, LocalDate date)
    {
        if (await desks.FindAsync(deskId) is { } desk && await days.FindAsync(deskId, date) is { } day)
        {
            var events = await days.AllEventsAsync(day);
            await desks.WriteIfUnchangedAsync(desk, date, connection => WriteWithoutLabelsAsync(connection, day, events));
        }
    }

    private static async Task WriteWithoutLabelsAsync(DbConnection connection, StoredDay day, List<LoggedEvent> events)
    {
        var date = day.Date.ToColumn();
        var clients = day.State.Clients.ConvertAll(client => client.WithoutLabel());
        await connection.ExecuteAsync(
            "UPDATE desk_days SET has_labels = 0, state = @state WHERE desk_id = @DeskId AND date = @date",
            new { day.DeskId, date, state = StoredJson.Write(day.State with { Clients = clients, Version = day.State.Version + 1 }) });

        // The digest goes too, as it would confirm a guess at the name.
        await connection.ExecuteAsync(
            "UPDATE desk_events SET digest = NULL, content = @content WHERE desk_id = @DeskId AND date = @date AND id = @Id",
            from logged in events
            let members = logged.Event.Members
            where members?.Has(Member.Label) == true
            let content = StoredJson.Write(logged.Event with { Members = members.Without(Member.Label) })
            select new { day.DeskId, date, logged.Event.Id, content });
    }
}
