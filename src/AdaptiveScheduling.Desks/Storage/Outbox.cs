using System.Data.Common;
using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using Dapper;
using NodaTime;

namespace AdaptiveScheduling.Desks.Storage;

/// <summary>Each message on each of its channels: those still to be sent, and how the others went.</summary>
internal sealed class Outbox(Database database, Channels channels)
{
    private const string LetterColumns = "desk_id, date, content, channel, state, reason, attempts, doubts";

    /// <summary>Within the transaction that stores what they say. A letter that is there already stays as it is.</summary>
    public async Task AddAsync(DbConnection connection, Desk desk, StoredDay day, IEnumerable<Message> messages)
    {
        var inUse = channels.InUse(desk);
        foreach (var letter in messages.SelectMany(message => Addressing.LettersOf(message, day, inUse)))
        {
            // The client's earlier messages go first, so they stop waiting for their next attempt.
            await connection.ExecuteAsync(
                """
                UPDATE desk_messages SET send_at = @at
                WHERE desk_id = @DeskId AND date = @date AND ticket = @Ticket AND channel = @channel AND send_at > @at
                  AND can_wait + @canWait = 0;
                INSERT INTO desk_messages
                  (id, desk_id, date, ticket, sequence, created_at, send_at, leased_until, attempts, content, channel, can_wait)
                VALUES (@Id, @DeskId, @date, @Ticket, @Sequence, @at, @at, 0, 0, @content, @channel, @canWait)
                ON CONFLICT (id) DO NOTHING
                """,
                new
                {
                    letter.Id,
                    letter.DeskId,
                    date = letter.Date.ToColumn(),
                    letter.Message.Ticket,
                    letter.Message.Sequence,
                    at = letter.Message.At.ToColumn(),
                    content = StoredJson.Write(letter.Message),
                    channel = letter.Channel.ToColumn(),
                    canWait = letter.CanWait.ToColumn(),
                });
        }
    }

    /// <summary>
    /// The letters that are first in line for their client and channel, up to <paramref name="perDesk"/> of each desk and
    /// channel. Every desk's first comes before any desk's second.
    /// </summary>
    public Task<List<DueLetter>> DueAsync(Instant now, int perDesk) => database.ReadAsync(async connection =>
        (await connection.QueryAsync<(string Id, string DeskId, string? Account, string Channel, long Attempts, long CanWait)>(
            """
            SELECT due.id, desk_id, (SELECT account FROM desks WHERE desks.id = desk_id), channel, attempts, can_wait FROM (
              SELECT id, desk_id, channel, attempts, can_wait, send_at,
                     ROW_NUMBER() OVER (PARTITION BY desk_id, channel ORDER BY can_wait, send_at, sequence) AS turn
              FROM desk_messages m
              WHERE send_at <= @now AND leased_until <= @now AND NOT EXISTS (
                SELECT 1 FROM desk_messages earlier
                WHERE earlier.desk_id = m.desk_id AND earlier.date = m.date AND earlier.ticket = m.ticket
                  AND earlier.channel = m.channel AND earlier.sequence < m.sequence AND earlier.send_at IS NOT NULL
                  AND (earlier.can_wait = 0 OR earlier.leased_until > @now))) due
            WHERE turn <= @perDesk ORDER BY can_wait, turn, send_at
            """,
            new { now = now.ToColumn(), perDesk }))
        .Select(row => new DueLetter(row.Id, row.DeskId, row.Account, Columns.Choice<Channel>(row.Channel), row.Attempts > 0)
        {
            CanWait = row.CanWait != 0,
        })
        .ToList());

    /// <summary>
    /// Takes those that no other replica has taken since they were listed. Unless released by <paramref name="until"/>, each
    /// falls due again.
    /// </summary>
    public Task<List<Letter>> ClaimAsync(IReadOnlyList<DueLetter> due, Instant now, Instant until)
    {
        var values = new DynamicParameters(new { now = now.ToColumn(), until = until.ToColumn() });
        values.AddDynamicParams(due.Select((letter, index) => KeyValuePair.Create($"id{index}", (object)letter.Id)).ToList());
        return database.ScheduleAsync(async connection => (await LettersAsync(
            connection,
            $"""
            UPDATE desk_messages SET leased_until = @until WHERE id IN (
              SELECT id FROM desk_messages WHERE id IN ({string.Join(", ", due.Select((_, index) => $"@id{index}"))})
                AND send_at <= @now AND leased_until <= @now {database.SkipLocked})
            RETURNING {LetterColumns}
            """,
            values)).ToList());
    }

    /// <summary>Counts a doubt before a text or e-mail leaves, so that it stands if this replica dies meanwhile.</summary>
    public Task BeginAsync(Letter letter, string recipient, Instant now) => database.ScheduleAsync(connection =>
        connection.ExecuteAsync(
            "UPDATE desk_messages SET doubts = doubts + 1, recipient = @recipient, tried_at = @now WHERE id = @Id",
            new { letter.Id, recipient, now = now.ToColumn() }));

    /// <summary>Stores how it went and keeps the lease.</summary>
    public Task NoteAsync(Letter letter) => database.ScheduleAsync(connection => connection.ExecuteAsync(
        "UPDATE desk_messages SET state = @state, reason = @reason WHERE id = @Id AND state = 'queued'", Values(letter)));

    /// <summary>
    /// Stores how it went and ends the lease. A report that came meanwhile knows better, and has it looked at again.
    /// </summary>
    public Task ReleaseAsync(Letter letter) => database.ScheduleAsync(connection => connection.ExecuteAsync(
        """
        UPDATE desk_messages SET leased_until = 0, attempts = @Attempts, doubts = @Doubts,
          send_at = CASE WHEN state IN ('queued', @state) THEN @sendAt ELSE send_at END,
          reason = CASE WHEN state = 'queued' THEN @reason ELSE reason END,
          state = CASE WHEN state = 'queued' THEN @state ELSE state END
        WHERE id = @Id
        """,
        Values(letter)));

    /// <summary>
    /// Takes a provider's word on a text, and has it looked at again. Reports come in any order, so a state never goes back:
    /// sent, then failed, then delivered. Null if this says nothing new.
    /// </summary>
    public Task<Letter?> ReportAsync(string id, string? account, DeliveryState state, Failure? reason, Instant now) =>
        database.WriteAsync(async connection => (await LettersAsync(
            connection,
            $"""
            UPDATE desk_messages SET state = @state, reason = @reason, send_at = @now
            WHERE id = @id AND channel = 'sms' AND state NOT IN ('delivered', @state)
              AND (state <> 'failed' OR @state = 'delivered' OR reason = 'unknown')
              AND (SELECT COALESCE(account, '') FROM desks WHERE desks.id = desk_id) = @account
            RETURNING {LetterColumns}
            """,
            new { id, account = account ?? "", state = state.ToColumn(), reason = reason?.ToColumn(), now = now.ToColumn() }))
            .SingleOrDefault());

    /// <summary>The hash of the number that a letter went to.</summary>
    public Task<string?> RecipientAsync(string id) => database.ReadAsync(connection =>
        connection.ExecuteScalarAsync<string?>("SELECT recipient FROM desk_messages WHERE id = @id", new { id }));

    /// <summary>The last text that may have reached this recipient, which is what their reply answers.</summary>
    public Task<Letter?> LastToAsync(string recipient) => database.ReadAsync(async connection =>
        (await LettersAsync(
            connection,
            $"""
            SELECT {LetterColumns} FROM desk_messages
            WHERE recipient = @recipient AND (state IN ('sent', 'delivered') OR doubts > 0)
            ORDER BY tried_at DESC, created_at DESC, sequence DESC LIMIT 1
            """,
            new { recipient })).SingleOrDefault());

    /// <summary>The tickets of the day's other clients who were texted at the same number, as in a family.</summary>
    public Task<IEnumerable<long>> SharingNumberAsync(Letter letter) => database.ReadAsync(connection =>
        connection.QueryAsync<long>(
            """
            SELECT DISTINCT other.ticket FROM desk_messages own JOIN desk_messages other
              ON other.recipient = own.recipient AND other.desk_id = own.desk_id AND other.date = own.date
            WHERE own.id = @Id AND other.ticket <> own.ticket
            """,
            new { letter.Id }));

    /// <summary>Has the other replicas' streams look at a day's letters again.</summary>
    public Task NotifyAsync(Letter letter) => database.NotifyAsync(letter.DeskId, letter.Date);

    /// <summary>A day's letters to clients, and those to the webhook that have not gone, oldest first.</summary>
    public Task<List<Letter>> OfDayAsync(StoredDay day) => database.ReadAsync(async connection =>
        (await LettersAsync(
            connection,
            $"""
            SELECT {LetterColumns} FROM desk_messages
            WHERE desk_id = @DeskId AND date = @date AND (channel <> 'webhook' OR state <> 'sent')
            """,
            new { day.DeskId, date = day.Date.ToColumn() }))
        .OrderBy(letter => (letter.Message.At, letter.Message.Sequence, letter.Channel))
        .ToList());

    /// <summary>Of all desks, the overdue letters that are still being tried.</summary>
    public Task<long> CountOverdueAsync(Instant now) => database.ReadAsync(connection => connection.ExecuteScalarAsync<long>(
        "SELECT COUNT(*) FROM desk_messages WHERE send_at IS NOT NULL AND state = 'queued' AND can_wait = 0 "
        + "AND created_at <= @before",
        new { before = (now - Message.Overdue).ToColumn() }));

    private static object Values(Letter letter) => new
    {
        letter.Id,
        letter.Attempts,
        letter.Doubts,
        state = letter.State.ToColumn(),
        reason = letter.Reason?.ToColumn(),
        sendAt = letter.SendAt?.ToColumn(),
    };

    private static async Task<IEnumerable<Letter>> LettersAsync(DbConnection connection, string sql, object values) =>
        from row in await connection.QueryAsync<
            (string DeskId, string Date, string Content, string Channel,
            string State, string? Reason, long Attempts, long Doubts)>(
            sql, values)
        let message = StoredJson.Read<Message>(row.Content)
        select new Letter(row.DeskId, Columns.Date(row.Date), message, Columns.Choice<Channel>(row.Channel))
        {
            State = Columns.Choice<DeliveryState>(row.State),
            Reason = row.Reason is null ? null : Columns.Choice<Failure>(row.Reason),
            Attempts = (int)row.Attempts,
            Doubts = (int)row.Doubts,
        };
}
