using AdaptiveScheduling.Desks.Days;
using AdaptiveScheduling.Desks.Keeping;
using AdaptiveScheduling.Desks.Storage;
using AdaptiveScheduling.Desks.Wording;

namespace AdaptiveScheduling.Desks.Sending;

/// <summary>Takes what an SMS gateway brings back: clients' texts, and reports on ours.</summary>
internal sealed class SmsInbox(
    DeskStore desks, DayStore days, Outbox outbox, Stops stops, Replies replies, Changes changes, TimeProvider clock)
{
    // For "late" without a number. The client's page offers the same first.
    private const int UsualLateMinutes = 10;

    // A larger number is more likely a time of day, as in "late 930".
    private const int MostLateMinutes = 180;

    /// <summary>A text answers the last one that went to its number. From a stranger, only STOP and START count.</summary>
    public async Task ReceiveAsync(string? account, SmsReply text, CancellationToken cancellation)
    {
        // Gateways write the sender with its country code, and with a +, a 00 or neither.
        var number = $"+{string.Concat(text.From.Where(char.IsAsciiDigit)).TrimStart('0')}";
        var recipients = stops.RecipientsOf(account, Phones.Read(number, null)?.Number ?? number);
        var letter = (await Task.WhenAll(recipients.Select(outbox.LastToAsync))).FirstOrDefault(each => each is not null);
        var keyword = Keywords.Read(text.Text, letter is null ? Catalogue.English : await LanguageAsync(letter));
        if (keyword?.Keyword == Keyword.Stop)
        {
            await stops.AddAsync(recipients[0], Stops.AllDesks);
        }
        else if (keyword?.Keyword == Keyword.Start)
        {
            await stops.RemoveAsync(recipients, Stops.AllDesks);
        }

        if (letter is not null && !string.IsNullOrWhiteSpace(text.Text))
        {
            await AnswerAsync(letter, ReplyOf(keyword, letter.Message), text, cancellation);
        }
    }

    public async Task ReportAsync(string? account, string letterId, DeliveryReport report)
    {
        var letter = await outbox.ReportAsync(letterId, account, report.State, report.Reason, clock.Now());
        if (letter is null)
        {
            return;
        }

        // Only news counts, so a report that comes again after a START stops nothing.
        if (report.Reason == Failure.Stopped && await outbox.RecipientAsync(letterId) is { } recipient)
        {
            await stops.AddAsync(recipient, Stops.AllDesks);
        }

        changes.Announce(letter.DeskId, letter.Date, hasMessages: true);
    }

    private static Reply? ReplyOf((Keyword Keyword, int? Minutes)? said, Message asked)
    {
        // So that a yes to one time never confirms another, which has not reached them yet.
        var time = asked.Type is Message.Delayed or Message.OnTheWay or Message.Window ? null : asked.Appointment;
        return said switch
        {
            (Keyword.Yes, _) => new(ReplyType.Confirm) { Appointment = time },
            (Keyword.No, _) when asked.Type is Message.Moved or Message.Offered => new(ReplyType.Decline) { Appointment = time },
            (Keyword.Late, null or (> 0 and <= MostLateMinutes)) =>
                new(ReplyType.Late) { Minutes = said.Value.Minutes ?? UsualLateMinutes },
            (Keyword.CannotCome, _) => new(ReplyType.CannotCome),
            _ => null,
        };
    }

    /// <summary>The desk reads all that has no effect on the day. That includes CANCEL, which to carriers means STOP.</summary>
    private async Task AnswerAsync(Letter letter, Reply? reply, SmsReply text, CancellationToken cancellation)
    {
        var id = $"sms-{StoredJson.Digest(text.Id ?? Guid.NewGuid().ToString())}";
        var (words, ticket) = (new Reply(ReplyType.Text) { Text = text.Text }, letter.Message.Ticket);
        if (reply is null || !await TryRecordAsync(letter, ticket, reply, id, cancellation))
        {
            await TryRecordAsync(letter, ticket, words, id, cancellation);
        }

        // It may be meant for these too, which only a person can tell.
        foreach (var other in await ExpectedOnSameNumberAsync(letter))
        {
            await TryRecordAsync(letter, other, words, id, cancellation);
        }
    }

    private async Task<int[]> ExpectedOnSameNumberAsync(Letter letter)
    {
        var (day, tickets) = (await days.FindAsync(letter.DeskId, letter.Date), await outbox.SharingNumberAsync(letter));
        return [.. tickets.Select(ticket => (int)ticket).Where(ticket => day?.State.Holder(ticket)?.IsExpected == true)];
    }

    private async Task<Catalogue> LanguageAsync(Letter letter)
    {
        var day = await days.FindAsync(letter.DeskId, letter.Date);
        return Catalogue.For(day?.State.Holder(letter.Message.Ticket)?.Members.Contact?.Value?.Language, day?.Settings.Language);
    }

    /// <summary>False if the day will not have it. A passing fault is thrown, for the gateway to try again.</summary>
    private async Task<bool> TryRecordAsync(Letter letter, int ticket, Reply reply, string id, CancellationToken cancellation)
    {
        try
        {
            var desk = await desks.GetAsync(letter.DeskId);
            await replies.RecordAsync(desk, letter.Date, ticket, reply, id, digest: null, cancellation);
            return true;
        }
        catch (RefusedException refused) when (refused.Refusal is not (Refusal.NoStore or Refusal.TooManyRequests))
        {
            return false;
        }
    }
}
