using System.Text.RegularExpressions;
using AdaptiveScheduling.Desks.Terms;
using NodaTime;

namespace AdaptiveScheduling.Desks.Wording;

/// <summary>What one message has to say. Times are on the desk's clock.</summary>
/// <param name="Message">Its name in the catalogues.</param>
/// <param name="Today">The date on which it is read. A time on another date comes with that date.</param>
/// <param name="Time">The time that it is about.</param>
/// <param name="Link">The client's own page.</param>
internal sealed record Facts(string Message, LocalDate Today, LocalDateTime Time, string Link)
{
    public LocalDateTime? OldTime { get; init; }

    /// <summary>The end of a window, or of an offer.</summary>
    public LocalDateTime? Until { get; init; }

    public int Minutes { get; init; }

    /// <summary>Whether an answer by text will be read.</summary>
    public bool TakesReplies { get; init; }
}

/// <summary>A message as a client reads it.</summary>
internal sealed record Worded(string Language, string Sender, string Subject, string Text);

/// <summary>Words a desk's messages: in its own texts where it has any, and otherwise in the catalogues'.</summary>
internal sealed partial class Wordings(string deskName, string? country, IReadOnlyList<OwnText>? own)
{
    private static readonly string[] AlwaysThere = ["desk", "time", "date", "link"];

    // Where everyday writing counts the hours to twelve.
    private static readonly string[] TwelveHourCountries =
        ["US", "CA", "AU", "NZ", "IN", "PK", "BD", "PH", "MY", "SG", "CO", "PR", "EG", "SA", "AE", "JO", "KW", "QA"];

    // On one line, as it stands in headers.
    private string Sender => LineBreaks().Replace(deskName, " ").Trim();

    /// <summary>What any text for this message may hold.</summary>
    public static string[] PlaceholdersOf(string message) =>
        [.. AlwaysThere.Union(Templates.Placeholders(Catalogue.English.Messages[message]))];

    /// <summary>For previews: a client who was booked for 10:20, with the link given.</summary>
    public static Facts Example(string message, LocalDate today, string link)
    {
        var time = (message is "link" or "linkWindow" ? today.PlusDays(1) : today).At(new(10, 45));
        return new(message, today, time, link)
        {
            OldTime = time.PlusMinutes(-25),
            Until = time.PlusMinutes(message == "offered" ? -35 : 30),
            Minutes = 25,
        };
    }

    public static bool CanWord(Catalogue language, string message, string template) =>
        Templates.CanFill(template, language, PlaceholdersOf(message).ToDictionary(name => name, object (name) => name));

    public string? OwnTemplate(Catalogue language, string message) =>
        own?.FirstOrDefault(each => each.Language == language.Code && each.Message == message)?.Text;

    public Worded Word(Catalogue language, Facts facts, string? template = null)
    {
        template ??= OwnTemplate(language, facts.Message) ?? language.Messages[facts.Message];
        var values = Values(language, facts, namesDate: Templates.Placeholders(template).Contains("date"));
        var text = Gaps().Replace(Templates.Fill(template, language, values), " ").Trim();
        return new(language.Code, Sender, Templates.Fill(language.Subject, language, values), text);
    }

    private static string DateOf(Catalogue language, LocalDate date) =>
        Templates.Fill(language.Date, language, new() { ["day"] = date.Day, ["month"] = language.Months[date.Month - 1] });

    private Dictionary<string, object> Values(Catalogue language, Facts facts, bool namesDate)
    {
        var oldTime = facts.OldTime ?? facts.Time;
        var changesDate = oldTime.Date != facts.Time.Date;
        return new()
        {
            ["desk"] = Sender,
            ["time"] = TimeOf(language, facts.Time, withDate: !namesDate && (changesDate || facts.Time.Date != facts.Today)),
            ["date"] = DateOf(language, facts.Time.Date),
            ["oldTime"] = TimeOf(language, oldTime, withDate: changesDate),
            ["endTime"] = ClockOf(language, facts.Until ?? facts.Time),
            ["until"] = ClockOf(language, facts.Until ?? facts.Time),
            ["minutes"] = facts.Minutes,
            ["reply"] = facts.TakesReplies ? language.ReplyHints.GetValueOrDefault(facts.Message, "") : "",
            ["link"] = facts.Link,
        };
    }

    private string TimeOf(Catalogue language, LocalDateTime time, bool withDate) => withDate
        ? Templates.Fill(
            language.TimeOnDate, language, new() { ["time"] = ClockOf(language, time), ["date"] = DateOf(language, time.Date) })
        : ClockOf(language, time);

    private string ClockOf(Catalogue language, LocalDateTime time)
    {
        var countsToTwelve =
            language.Clock12 != language.Clock && TwelveHourCountries.Contains(country, StringComparer.OrdinalIgnoreCase);
        return Templates.Fill(countsToTwelve ? language.Clock12 : language.Clock, language, new()
        {
            ["hour"] = countsToTwelve ? $"{time.ClockHourOfHalfDay}" : $"{time.Hour:00}",
            ["minute"] = $"{time.Minute:00}",
            ["half"] = language.HalvesOfDay[time.Hour / 12],
        });
    }

    [GeneratedRegex(" {2,}")]
    private static partial Regex Gaps();

    [GeneratedRegex(@"[\p{Cc}\p{Zl}\p{Zp}]+")]
    private static partial Regex LineBreaks();
}
