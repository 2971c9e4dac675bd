using AdaptiveScheduling.Api.Platform.Documentation;
using AdaptiveScheduling.Api.Platform.Requests;
using AdaptiveScheduling.Tables;
using AdaptiveScheduling.Tables.Storage;

namespace AdaptiveScheduling.Api.Features.Table;

/// <summary>Whether the table is in use. Without it the solver answers, as rightly and more slowly.</summary>
internal enum TableStatus
{
    Ready,
    Building,
    Unavailable,
}

/// <summary>The state of the precomputed table.</summary>
/// <param name="Status">Whether it is in use.</param>
/// <param name="FormatVersion">The file format that this service reads and writes.</param>
/// <param name="Ranges">What it covers, besides any number of clients; null until it is ready.</param>
/// <param name="Progress">The share that is built, from 0 to 1.</param>
/// <param name="Reason">Why it is unavailable. The service's log says more.</param>
internal sealed record TableResponse(TableStatus Status, int FormatVersion, TableRanges? Ranges, double Progress, string? Reason)
{
    public static TableResponse Ready(TableRanges ranges) => new(TableStatus.Ready, TableFile.FormatVersion, ranges, 1, null);

    public static TableResponse Building(double progress) =>
        new(TableStatus.Building, TableFile.FormatVersion, null, progress, null);

    public static TableResponse Unavailable(TableFault fault) =>
        new(TableStatus.Unavailable, TableFile.FormatVersion, null, 0, Explain(fault));

    // The file's path is the operator's business, so callers get the kind of fault alone.
    private static string Explain(TableFault fault) => fault switch
    {
        TableFault.Missing => "There is no table file.",
        TableFault.Damaged => "The table file is damaged.",
        TableFault.NewerFormat => "The table file has a newer format.",
        TableFault.NotATable => "The file is damaged or is not a table.",
        _ => "The table file cannot be read or written.",
    };
}

internal static class TableRoute
{
    public static void AddTable(this IServiceCollection services) => services
        .AddSingleton<Advisor>()
        .AddSingleton<TableKeeper>()
        .AddHostedService(provider => provider.GetRequiredService<TableKeeper>());

    public static void MapTable(this IEndpointRouteBuilder routes) => routes
        .MapGet("/table", (HttpRequest request, TableKeeper keeper) =>
        {
            new Query(request, []).Errors.ThrowIfAny();
            return ApiJson.Answer(keeper.State);
        })
        .Describe<TableResponse>(
            "getTable",
            "Service",
            "The state and ranges of the precomputed table",
            "Inside these ranges, identical phase-type clients are answered from the table.");
}
