using AdaptiveScheduling.Api.Access;
using AdaptiveScheduling.Api.Comparisons;
using AdaptiveScheduling.Api.DayPlans;
using AdaptiveScheduling.Api.Documentation;
using AdaptiveScheduling.Api.Errors;
using AdaptiveScheduling.Api.History;
using AdaptiveScheduling.Api.Hosting;
using AdaptiveScheduling.Api.NextAppointments;
using AdaptiveScheduling.Api.Page;
using AdaptiveScheduling.Api.Policies;
using AdaptiveScheduling.Api.Requests;
using AdaptiveScheduling.Api.Sequences;
using AdaptiveScheduling.Api.Simulations;
using AdaptiveScheduling.Api.StaticSchedules;
using AdaptiveScheduling.Api.Table;
using AdaptiveScheduling.Api.Work;

if (CommandLine.CreateBuilder(args, out var exitCode) is not { } builder)
{
    return exitCode;
}

builder.AddHostDefaults();
builder.AddSettings();
builder.AddTelemetry();
builder.Services.ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions));
builder.Services.AddApiDocument();
builder.Services.AddCors();
builder.Services.AddHealthChecks();
builder.Services.AddSingleton(TimeProvider.System);
builder.Services.AddSingleton<WorkQueue>();
builder.Services.AddSingleton<AnswerCache>();
builder.Services.AddSingleton<JsonRequests>();
builder.Services.AddSingleton<Advisor>();
builder.Services.AddSingleton<TableKeeper>();
builder.Services.AddHostedService(services => services.GetRequiredService<TableKeeper>());

var app = builder.Build();
if (!app.TryReadSettings(out var settings))
{
    return 2;
}

app.UsePathBase(settings.PathBase);
app.UseProblemAnswers();
app.UsePage();
app.UseAllowedOrigins(settings);
app.UseApiKeys(settings);
app.UseApiDocument(settings);
app.UseRouting();
app.MapHealth();

var v1 = app.MapGroup("/v1");
v1.MapDayPlan();
v1.MapNextAppointment();
v1.MapPolicy();
v1.MapStationaryPolicy();
v1.MapStaticSchedule();
v1.MapComparison();
v1.MapSimulation();
v1.MapSequence();
v1.MapHistory();
v1.MapTable();

return await app.ServeAsync();
