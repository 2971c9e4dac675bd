using AdaptiveScheduling.Desks.Access;
using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Storage;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace AdaptiveScheduling.Desks.Sending;

/// <summary>Makes one attempt at a letter, if it should still go, and decides what becomes of it.</summary>
internal sealed partial class Dispatcher(
    IProviders providers,
    Channels channels,
    Messenger messenger,
    DeskOptions options,
    TimeProvider clock,
    ILogger<Dispatcher> logger)
{
    // A text that got no answer may have gone. One more is better than a move that is missed, and five are not.
    private const int MostDoubts = 2;

    // Long enough for a delivery report to show that it went.
    private static readonly Duration PauseInDoubt = Duration.FromSeconds(20);

    // A call is worth little after a few minutes, so the pauses stay short: 1, 2, 4, 8, 16, then 30 s.
    private static readonly Duration FirstPause = Duration.FromSeconds(1);
    private static readonly Duration LongestPause = Duration.FromSeconds(30);
    private static readonly Duration LongestPauseOfLink = Duration.FromMinutes(10);

    // Each pause is up to this much shorter, so that letters which failed together do not come back together.
    private const double Jitter = 0.25;

    private readonly Rests _rests = new();
    private readonly Dictionary<Channel, Throttle> _warnings =
        Enum.GetValues<Channel>().ToDictionary(each => each, _ => new Throttle());

    public async Task<Letter> DispatchAsync(Desk desk, StoredDay day, Letter letter, CancellationToken stop)
    {
        var now = clock.Now();
        if (ReasonToGiveUp(desk, day, letter, now) is { } reason)
        {
            return letter.Failed(reason);
        }

        var notBefore = Instant.Max(
            _rests.End(desk.Account, letter.Channel), letter.CanWait ? LinkTimes.NextDaytime(now, desk.Profile.Zone) : now);
        if (notBefore > now)
        {
            return PutOff(letter, notBefore);
        }

        var attempt = await AttemptAsync(desk, day, letter, stop);
        if (attempt.Rest is { } rest)
        {
            _rests.Begin(desk.Account, letter.Channel, clock.Now(), rest);
        }

        if (attempt.Cause.Length > 0 && !stop.IsCancellationRequested && _warnings[letter.Channel].Allows())
        {
            LogFailure(logger, desk.Account is null ? "" : $"Accounts:{desk.Account}:", letter.Channel, attempt.Cause);
        }

        return After(attempt, letter, _rests.End(desk.Account, letter.Channel));
    }

    /// <summary>The webhook always hears a client's answer. They are told their time only while it holds.</summary>
    private static bool Stands(Letter letter, DayState day) =>
        letter.Message.Stands(day)
        && (letter.Channel == Channel.Webhook
            || letter.Message.Type is not (Message.Accepted or Message.Declined)
            || (day.Holder(letter.Message.Ticket) is { IsExpected: true } client
                && client.Appointment == letter.Message.Appointment));

    private Failure? ReasonToGiveUp(Desk desk, StoredDay day, Letter letter, Instant now) =>
        !Stands(letter, day.State) ? Failure.Overtaken
        : letter.Doubts >= MostDoubts ? Failure.Unknown
        : now >= letter.Message.ExpiresAt ? Failure.Expired
        : !channels.InUse(desk).Contains(letter.Channel) ? Failure.NotSetUp
        : null;

    private Task<Attempt> AttemptAsync(Desk desk, StoredDay day, Letter letter, CancellationToken stop)
    {
        var (own, address) = (providers.Of(desk.Account), options.AddressOf(desk));
        if (letter.Channel == Channel.Webhook)
        {
            return own.Webhook!.PostAsync(letter.Id, WebhookBody.Of(desk, day, letter.Message, address), stop);
        }

        var client = day.State.Clients[letter.Message.Ticket - 1];
        if (client.Members.Contact is { Value: null })
        {
            return Task.FromResult(Attempt.Withheld(Failure.NoKey));
        }

        // A no could not give back a time on another date, so a rebooking asks for none.
        var takesReplies = letter is { Channel: Channel.Sms, Message.RebookedFrom: null } && own.Sms!.TakesReplies;
        var words = new Composer(desk, address, clock.Now())
            .Word(day.Date, client, Topics.Of(letter.Message, client), takesReplies);
        return messenger.SendAsync(desk, letter.Channel, client.Members.Contact?.Value, words, letter);
    }

    private Letter After(Attempt attempt, Letter letter, Instant restEnds)
    {
        if (attempt.Verdict == Verdict.Taken)
        {
            return letter with { State = DeliveryState.Sent, Reason = null, SendAt = null };
        }

        if (attempt.Verdict == Verdict.Refused)
        {
            return letter.Failed(attempt.Reason);
        }

        // A webhook's receiver knows a repeat by its id.
        var isInDoubt = attempt.Verdict == Verdict.MayHaveGone && letter.Channel != Channel.Webhook;
        var failed = letter with
        {
            Attempts = letter.Attempts + 1,
            Doubts = letter.Doubts + (isInDoubt ? 1 : 0),
            Reason = attempt.Reason,
        };
        return failed.Doubts >= MostDoubts
            ? failed.Failed(Failure.Unknown)
            : PutOff(failed, Instant.Max(restEnds, clock.Now() + (isInDoubt ? PauseInDoubt : PauseAfter(letter))));
    }

    private static Duration PauseAfter(Letter letter) =>
        Duration.Min(letter.CanWait ? LongestPauseOfLink : LongestPause, FirstPause * (1L << Math.Min(letter.Attempts, 30)))
        * (1 - Jitter * Random.Shared.NextDouble());

    /// <summary>It is looked at when it becomes overdue and when it expires, so that the desk hears of it then.</summary>
    private Letter PutOff(Letter letter, Instant until)
    {
        var overdueAt = letter.Message.At + Message.Overdue;
        var next = Instant.Min(until, letter.Message.ExpiresAt);
        return letter with { SendAt = clock.Now() < overdueAt && !letter.CanWait ? Instant.Min(next, overdueAt) : next };
    }

    [LoggerMessage(LogLevel.Warning, "A message did not go out through {Account}{Channel} ({Cause}).")]
    private static partial void LogFailure(ILogger logger, string account, Channel channel, string cause);
}
