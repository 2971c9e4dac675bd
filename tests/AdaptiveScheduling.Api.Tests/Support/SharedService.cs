using AdaptiveScheduling.Tables;
using AdaptiveScheduling.Tables.Building;

namespace AdaptiveScheduling.Api.Tests.Support;

/// <summary>One service with a small table, for all the tests that need no settings of their own.</summary>
public static class SharedService
{
    internal static readonly TableRanges Ranges = new(0.2, 1.2, 0.3, 0.8, 20, 0.999);

    private static readonly Lazy<string> Table = new(() =>
    {
        var folder = new TempFolder();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => folder.Dispose();
        TableBuilder.Build(folder.PathOf("table.db"), Ranges, Environment.ProcessorCount, _ => { }, default);
        return folder.PathOf("table.db");
    });

    private static readonly Lazy<Service> Started = new(() => new(("TablePath", TablePath)));

    public static Service Instance => Started.Value;

    public static string TablePath => Table.Value;
}
