using System.Text.RegularExpressions;

namespace AdaptiveScheduling.Api.Tests.Features.Bookings;

/// <summary>Seeded damage to lists in each format. Each upload must get an answer or a refusal.</summary>
public partial class BookingFuzzTests
{
    private const string Table = """
        Clinic list for 9 March 2026
        Date,Time,End,Patient,Doctor,Duration,Status,ID
        2026-03-09,9:00,9:20,Ann,Dr Rao,20,Booked,1
        09/03/2026,1:30,2:00,Bo,Dr Kim,0:30,Cancelled,2
        """;

    private const string Lines = "Dr Rao\nMonday 9 March\n9:00-9:20 Ann (20 min)\nBo at 1.30pm\n14h00 Cy - cancelled";

    private const string Calendar = """
        BEGIN:VCALENDAR
        BEGIN:VTIMEZONE
        TZID:Own
        BEGIN:STANDARD
        DTSTART:16011101T020000
        TZOFFSETFROM:-0500
        TZOFFSETTO:-0600
        RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11
        END:STANDARD
        END:VTIMEZONE
        BEGIN:VEVENT
        UID:1
        DTSTART;TZID=Own:20260105T090000
        DURATION:PT20M
        RRULE:FREQ=WEEKLY;INTERVAL=1;BYDAY=MO;COUNT=30
        EXDATE:20260112T150000Z
        RDATE;VALUE=PERIOD:20260309T200000Z/PT1H
        END:VEVENT
        BEGIN:VEVENT
        UID:1
        RECURRENCE-ID;RANGE=THISANDFUTURE:20260202T150000Z
        DTSTART:20260202T160000Z
        DTEND:20260202T163000Z
        SUMMARY:Ann
        END:VEVENT
        END:VCALENDAR
        """;

    private const string Bundle = """
        {"resourceType":"Bundle","link":[{"relation":"next"}],"entry":[{"fullUrl":"urn:1","resource":{"resourceType":"Patient",
        "name":[{"given":["Ann"]}]}},{"resource":{"resourceType":"Appointment","id":"a","status":"booked","minutesDuration":20,
        "start":"2026-03-09T13:00:00Z","end":"2026-03-09T13:20:00Z","participant":[{"actor":{"reference":"urn:1"}}]}}]}
        """;

    private static readonly string[] Pieces =
    [
        "", "0", "-1", "24", "99", "1e308", "99999999999", "9999", "0001", "99991231T235959Z", "00010101T000000", "P9999999D",
        "null", "[]", "{}", "true", "\n", "\"", "SECONDLY", "UTC+14", "٣", "2:30", "2026-03-08", "Total",
    ];

    private static readonly string[] Options =
        ["", "", "", "dateOrder=yearFirst", "timeColumn=1", "unit=hours", "nameColumn=none", "lengthColumn=2", "dateColumn=3"];

    [Theory]
    [InlineData(Table)]
    [InlineData(Lines)]
    [InlineData(Calendar)]
    [InlineData(Bundle)]
    public async Task Nothing_breaks_the_route(string sound)
    {
        await using var service = new Service();
        var (random, answered) = (new Random(1), 0);
        var words = Word().Count(sound);
        List<string> failures = [];
        for (var round = 0; round < Fuzzing.Rounds; round++)
        {
            var file = Word().Replace(sound, word => random.Next(words) < 2 ? Pick(Pieces) : word.Value);
            var url = $"/v1/bookings/read?date=2026-03-09&timeZone=America/Havana&{Pick(Options)}";

            var answer = await service.PostAsync(url, file);

            answered += answer.Status == HttpStatusCode.OK ? 1 : 0;
            failures.AddRange(Fuzzing.IsFine(answer) ? [] : [$"{url}\n{file}\n{service.Logs.LastOrDefault().Text}"]);
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures));
        Assert.True(answered > Fuzzing.Rounds / 10, $"Only {answered} lists were read.");

        string Pick(string[] choices) => random.GetItems(choices, 1)[0];
    }

    [GeneratedRegex(@"""[^""]*""|\w+")]
    private static partial Regex Word();
}
