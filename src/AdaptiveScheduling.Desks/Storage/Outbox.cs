using System.Data.Common;
using AdaptiveScheduling.Desks.Days;
using Dapper;
using NodaTime;

namespace AdaptiveScheduling.Desks.Storage;

/// <summary>A message that has not been delivered.</summary>
internal sealed record Letter(string DeskId, LocalDate Date, Message Message, int Attempts);

/// <summary>The messages that are still to be delivered.</summary>
internal sealed class Outbox(Database database)
{
    // A receiver that hangs on one desk's messages leaves most senders free for the others.
    private const int MostInFlightPerDesk = 4;

    private const string LetterColumns = "desk_id, date, content, attempts";

    public static async Task AddAsync(DbConnection connection, StoredDay day, IEnumerable<Message> messages)
    {
        foreach (var message in messages)
        {
            var (date, at, content) = (day.Date.ToColumn(), message.At.ToColumn(), StoredJson.Write(message));

            // The client's earlier messages go first, so they stop waiting for their next attempt.
            await connection.ExecuteAsync(
                """
                UPDATE desk_messages SET send_at = @at
                WHERE desk_id = @DeskId AND date = @date AND ticket = @Ticket AND send_at > @at;
                INSERT INTO desk_messages
                  (id, desk_id, date, ticket, sequence, created_at, send_at, leased_until, attempts, content)
                VALUES (@Id, @DeskId, @date, @Ticket, @Sequence, @at, @at, 0, 0, @content)
                """,
                new { message.Id, day.DeskId, date, message.Ticket, message.Sequence, at, content });
        }
    }

    /// <summary>
    /// Takes a message that is first in line for its client. Unless settled by <paramref name="until"/>, it is sent again.
    /// </summary>
    public Task<Letter?> ClaimAsync(Instant now, Instant until) => database.ScheduleAsync(async connection =>
        (await LettersAsync(
            connection,
            $"""
            UPDATE desk_messages SET leased_until = @until
            WHERE id = (
              SELECT id FROM desk_messages m
              WHERE send_at <= @now AND leased_until <= @now
                AND NOT EXISTS (
                  SELECT 1 FROM desk_messages earlier
                  WHERE earlier.desk_id = m.desk_id AND earlier.date = m.date AND earlier.ticket = m.ticket
                    AND earlier.sequence < m.sequence AND earlier.send_at IS NOT NULL)
                AND (SELECT COUNT(*) FROM desk_messages other WHERE other.desk_id = m.desk_id AND other.leased_until > @now)
                  < {MostInFlightPerDesk}
              ORDER BY send_at LIMIT 1 {database.SkipLocked})
            RETURNING {LetterColumns}
            """,
            new { now = now.ToColumn(), until = until.ToColumn() })).SingleOrDefault());

    public Task RemoveAsync(Letter letter) => database.ScheduleAsync(connection =>
        connection.ExecuteAsync("DELETE FROM desk_messages WHERE id = @Id", new { letter.Message.Id }));

    /// <summary>Puts a message back, to be tried again at <paramref name="sendAt"/>, or never if that is null.</summary>
    public Task PutBackAsync(Letter letter, Instant? sendAt) => database.ScheduleAsync(connection => connection.ExecuteAsync(
        "UPDATE desk_messages SET send_at = @sendAt, leased_until = 0, attempts = @Attempts WHERE id = @Id",
        new { letter.Message.Id, letter.Attempts, sendAt = sendAt?.ToColumn() }));

    /// <summary>Has the other replicas' streams look at a day's undelivered messages again.</summary>
    public Task NotifyAsync(Letter letter) => database.ScheduleAsync(async connection =>
    {
        await database.NotifyAsync(connection, letter.DeskId, letter.Date);
        return true;
    });

    /// <summary>A day's overdue messages that still matter, oldest first.</summary>
    public Task<List<Letter>> OverdueAsync(StoredDay day, Instant now) => database.ReadAsync(async connection =>
        (await LettersAsync(
            connection,
            $"SELECT {LetterColumns} FROM desk_messages WHERE desk_id = @DeskId AND date = @date AND created_at <= @before",
            new { day.DeskId, date = day.Date.ToColumn(), before = (now - Message.Overdue).ToColumn() }))
        .Where(letter => letter.Message.Stands(day.State))
        .OrderBy(letter => letter.Message.Sequence)
        .ToList());

    /// <summary>Of all desks, the overdue messages that are still being tried.</summary>
    public Task<long> CountOverdueAsync(Instant now) => database.ReadAsync(connection => connection.ExecuteScalarAsync<long>(
        "SELECT COUNT(*) FROM desk_messages WHERE send_at IS NOT NULL AND created_at <= @before",
        new { before = (now - Message.Overdue).ToColumn() }));

    private static async Task<IEnumerable<Letter>> LettersAsync(DbConnection connection, string sql, object values) =>
        (await connection.QueryAsync<(string DeskId, string Date, string Content, long Attempts)>(sql, values))
        .Select(row => new Letter(row.DeskId, Columns.Date(row.Date), StoredJson.Read<Message>(row.Content), (int)row.Attempts));
}
