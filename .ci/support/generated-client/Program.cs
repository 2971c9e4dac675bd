// Calls the service through the generated client alone. Arguments: the service's address, and a workbook of visits.
using Generated;

using var http = new HttpClient(new HttpClientHandler { UseProxy = false });
var client = new Client(http) { BaseUrl = args[0] };
var exponential = new ServiceTimeRequest { Mean = 20, Scv = 1, Family = ServiceTimeFamily.Gamma };

// With two exponential clients and equal weights the best gap is the median.
var median = 20 * Math.Log(2);
var next = await client.GetNextAppointmentAsync(mean: 20, scv: 1, idleWeight: 0.5, clientCount: 2, clientIndex: 1, inSystem: 1);
Expect(Math.Abs(next.InterarrivalTime!.Value - median) < 0.1, "the median from a query");
var schedule = await client.PostStaticScheduleAsync(new() { IdleWeight = 0.5, ServiceTime = exponential, ClientCount = 2 });
Expect(Math.Abs(schedule.AppointmentTimes.Last() - median) < 0.4, "the median from a body");
var policy = await client.PostPolicyAsync(new() { IdleWeight = 0.5, ServiceTime = exponential, ClientCount = 2 });
Expect(Math.Abs(policy.InterarrivalTimes.Single().Single() - median) < 0.1, "the median in a policy");
var simulation = await client.PostSimulationAsync(
    new() { IdleWeight = 0.5, ServiceTime = exponential, ClientCount = 2, Policy = SchedulingPolicy.EqualSlots, Runs = 100 });
Expect(simulation.Runs == 100, "a simulation of a named policy");

var plan = await client.PostDayPlanAsync(new()
{
    Now = "2026-03-10T09:00",
    TimeZone = "W. Europe Standard Time",
    IdleWeight = 0.5,
    NoticeMinutes = 20,
    ServiceTime = exponential,
    Clients = [new() { Id = "a" }],
});
Expect(
    plan.Clients.Single() is { TellNow: true, Status: ClientStatus.Unscheduled } told
    && told.Appointment == new DateTimeOffset(2026, 3, 10, 8, 20, 0, TimeSpan.Zero),
    "the first client to be called");

await using var workbook = File.OpenRead(args[1]);
var fit = await client.FitHistoryAsync(file: new(workbook));
Expect(fit is { RowsUsed: > 0, ReadAs.Format: FileFormat.Xls }, "a workbook to arrive whole");
using var example = await client.GetExampleHistoryAsync();
var backtest = await client.BacktestHistoryAsync(file: new(example.Stream));
Expect(backtest.Results.Count >= 5, "a backtest of the example log");

var bookings = await client.ReadBookingsAsync(
    date: new DateTimeOffset(2026, 3, 10, 0, 0, 0, TimeSpan.Zero),
    timeZone: "UTC",
    file: new(new MemoryStream("Time,Name\n09:00,Ann Lee\n09:15,Bo Diaz\n"u8.ToArray())));
Expect(bookings.Clients.Count == 2, "two bookings from a file");

var desk = await client.CreateDeskAsync(new()
{
    Name = "Elm Street",
    Settings = new() { TimeZone = "UTC", IdleWeight = 0.5, NoticeMinutes = 20, ServiceTime = exponential },
});
http.DefaultRequestHeaders.Authorization = new("Bearer", desk.DeskToken);
await client.PutDeskBookingsAsync(desk.Id, "today", new() { Clients = [new() { Id = "a", Label = "Ann Lee" }] });
var day = await client.PostDeskEventAsync(desk.Id, "today", new() { Id = "tap", Type = DeskEventType.Arrived, ClientId = "a" });
Expect(day.Plan.Clients.Single().Status == ClientStatus.Waiting, "a desk to take an arrival");
using var visits = await client.GetDeskVisitsAsync(desk.Id);
Expect(new StreamReader(visits.Stream).ReadLine()!.StartsWith("Date,"), "a desk's visits as a file");
using var stream = await client.StreamDeskAsync(desk.Id);
Expect(new StreamReader(stream.Stream).ReadLine() is not null, "a live stream to begin");

try
{
    await client.PostComparisonAsync(new() { IdleWeight = 2, ServiceTime = exponential, ClientCount = 2 });
    Expect(false, "a refusal");
}
catch (ApiException<HttpValidationProblemDetails> refusal)
{
    Expect(refusal.Result.Codes["idleWeight"].Single() == "outOfRange", "the code of a wrong field");
}

Console.WriteLine("The generated client got every answer.");

static void Expect(bool holds, string what)
{
    if (!holds)
    {
        throw new InvalidOperationException($"Expected {what}.");
    }
}
