using System.Diagnostics;
using System.Globalization;
using AdaptiveScheduling.Desks.Tests.Support;

namespace AdaptiveScheduling.Benchmarks.Studies.Desks;

/// <summary>
/// <c>desk-load sqlite|postgres [desks] [seconds] [send]</c>: the service in a process of its own, on loopback, with two streams
/// and an event every 20 seconds for each desk. With <c>send</c>, every call is also a text to a stand-in for Twilio, and an
/// e-mail to aiosmtpd.
/// </summary>
internal static class DeskLoadStudy
{
    public const string Key = "benchmark";

    private const double SecondsBetweenEvents = 20;

    // What .NET gives itself in a container of 512 MB.
    private const string HeapLimit = "0x18000000";

    public static void Print(string[] options)
    {
        int Option(int index, int usual) =>
            options.Length > index ? int.Parse(options[index], CultureInfo.InvariantCulture) : usual;
        if (options is not ["sqlite" or "postgres", ..])
        {
            Console.Error.WriteLine("Usage: desk-load sqlite|postgres [desks] [seconds] [send]");
            return;
        }

        using var cluster = options[0] == "postgres" ? new PostgresCluster(isDurable: true) : null;
        RunAsync(cluster, Option(1, 1000), Option(2, 120), sends: options is [_, _, _, "send"]).GetAwaiter().GetResult();
    }

    private static async Task RunAsync(PostgresCluster? cluster, int deskCount, int seconds, bool sends)
    {
        await using var receiver = new TestReceiver();
        await using var twilio = new FakeTwilio();
        using var mail = sends ? new MailServerProcess() : null;
        (string Key, string Value)[] providers = mail is null ? [] : [.. twilio.Settings, .. mail.Settings];
        using var service = new Replica(
            [
                ("ConnectionStrings:Desks", cluster?.ConnectionString(cluster.CreateDatabase()) ?? ""),
                ("AdaptiveScheduling:ApiKeys", Key),
                ("AdaptiveScheduling:Webhook:Url", receiver.Url),
                ("AdaptiveScheduling:Webhook:Secret", TestReceiver.Secret),
                .. providers.Select(each => ($"AdaptiveScheduling:{each.Key}", each.Value)),
            ],
            ("DOTNET_GCHeapHardLimit", HeapLimit));
        await service.StartAsync();
        using var stop = new CancellationTokenSource();
        var desks = Enumerable.Range(0, deskCount).Select(number => new BusyDesk(service.Http, number, sends)).ToArray();
        var twoAtOnce = new ParallelOptions { MaxDegreeOfParallelism = 2 };
        await Parallel.ForEachAsync(desks, twoAtOnce, (desk, _) => new(desk.OpenAsync()));
        await Parallel.ForEachAsync(desks, twoAtOnce, (desk, _) => new(desk.FollowAsync(stop.Token)));

        var (start, cpuBefore) = (DateTimeOffset.UtcNow, service.Process.TotalProcessorTime);
        var answered = await SendEventsAsync(desks, seconds);
        var end = DateTimeOffset.UtcNow;
        var cores = (service.Process.TotalProcessorTime - cpuBefore) / (end - start);
        await Task.Delay(TimeSpan.FromSeconds(3));
        service.Process.Refresh();

        Console.WriteLine($"{deskCount} desks, {2 * deskCount} streams, {answered.Length} events in {seconds} s");
        Console.WriteLine($"The service used {cores:0.00} cores, and at most {service.Process.PeakWorkingSet64 >> 20} MB");
        service.Log.Where(line => line.StartsWith("fail", StringComparison.Ordinal)).ToList().ForEach(Console.WriteLine);
        PrintSpread("Event to its answer", answered);
        PrintSpread("Event to a stream", desks.SelectMany(desk => desk.StreamDelays()));
        PrintCalls(desks, receiver.Taken.Where(message => message.At >= start));
        if (mail is not null)
        {
            var calls = receiver.Taken.Where(message => message.At >= start && message.At < end).ToList();
            PrintSending("a text", desks, calls, (desk, id) => desk.PhoneOf(id), twilio.Taken.Select(text => (text.To, text.At)));
            var mails = mail.Mails.Select(each => ((string)each["to"]![0]!, (DateTimeOffset)each["at"]!));
            PrintSending("an e-mail", desks, calls, (desk, id) => desk.EmailOf(id), mails);
        }

        await stop.CancelAsync();
        await PrintLongDayAsync(service, desks);
    }

    /// <summary>On a fixed beat, whether or not the events before have been answered.</summary>
    private static async Task<TimeSpan[]> SendEventsAsync(BusyDesk[] desks, int seconds)
    {
        var (clock, gap) = (Stopwatch.StartNew(), TimeSpan.FromSeconds(SecondsBetweenEvents / desks.Length));
        List<Task<TimeSpan>> sent = [];
        while (sent.Count * gap.TotalSeconds < seconds)
        {
            await Task.Delay(TimeSpan.FromTicks(Math.Max(0, (sent.Count * gap - clock.Elapsed).Ticks)));
            sent.Add(desks[sent.Count % desks.Length].SendNextEventAsync());
        }

        await ((Task)Task.WhenAll(sent)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var failed = sent.Where(each => !each.IsCompletedSuccessfully);
        foreach (var same in failed.CountBy(each => each.Exception?.Message ?? "timed out"))
        {
            Console.WriteLine($"FAILED, {same.Value} events: {same.Key}");
        }

        return await Task.WhenAll(sent.Where(each => each.IsCompletedSuccessfully));
    }

    private static void PrintCalls(BusyDesk[] desks, IEnumerable<Delivery> messages)
    {
        var byId = desks.ToDictionary(desk => desk.Id);
        var calls = (
            from message in messages
            let madeAt = (DateTimeOffset)message.Body["timestamp"]!
            let alarm = byId[(string)message.Data["desk"]!].AlarmBefore(madeAt)
            select (ByTimer: alarm is not null, Delay: message.At - (alarm ?? madeAt)))
            .ToLookup(each => each.ByTimer, each => each.Delay);
        PrintSpread("askAgainAt to the webhook", calls[true]);
        PrintSpread("Event to the webhook", calls[false]);
    }

    /// <summary>From each call's being stored until its provider had it. One that never came counts as an hour.</summary>
    private static void PrintSending(
        string what,
        BusyDesk[] desks,
        List<Delivery> calls,
        Func<BusyDesk, string, string> addressOf,
        IEnumerable<(string To, DateTimeOffset At)> arrivals)
    {
        var (byId, byAddress) = (desks.ToDictionary(desk => desk.Id), arrivals.ToLookup(each => each.To, each => each.At));
        PrintSpread(
            $"A call to {what}",
            from call in calls
            let madeAt = (DateTimeOffset)call.Body["timestamp"]!
            let times = byAddress[addressOf(byId[(string)call.Data["desk"]!], call.ClientId)]
            select times.Where(at => at >= madeAt).Select(at => at - madeAt).FirstOrDefault(TimeSpan.FromHours(1)));
    }

    /// <summary>One desk alone, whose day gets 5,000 events that leave its plan as much work as before.</summary>
    private static async Task PrintLongDayAsync(Replica service, BusyDesk[] others)
    {
        const int Events = 5000, Sample = 250;
        await Parallel.ForEachAsync(others, (desk, _) => new(desk.EraseAsync()));
        var desk = new BusyDesk(service.Http, 0);
        await desk.OpenAsync();
        List<double> times = [];
        while (times.Count < Math.Min(Events, 5 * others.Length))
        {
            times.Add((await desk.RelabelAsync()).TotalMilliseconds);
        }

        static double Median(IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.Median(values);
        Console.WriteLine(
            $"Of a day's {times.Count} events, the first {Sample} took a median {Median(times.Take(Sample)):0.0} ms "
            + $"and the last {Median(times.TakeLast(Sample)):0.0} ms");
    }

    private static void PrintSpread(string what, IEnumerable<TimeSpan> times)
    {
        double[] sorted = [.. times.Select(time => time.TotalMilliseconds).Order()];
        double At(double share) => sorted.Length == 0 ? double.NaN : sorted[(int)Math.Ceiling(share * sorted.Length) - 1];
        Console.WriteLine($"{what,-26} median {At(0.5),6:0} ms, 95% {At(0.95),6:0} ms, most {At(1),6:0} ms, of {sorted.Length}");
    }
}
