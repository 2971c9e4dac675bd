namespace AdaptiveScheduling.Tables;

internal static class TableLocation
{
    private const string FileName = "policy-table.db";

    /// <summary>The checkout's data folder when run from its build output, and otherwise a folder of the user's own.</summary>
    public static string Default
    {
        get
        {
            for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
            {
                if (folder is { Name: "bin", Parent: { Name: "artifacts", Parent: { } checkout } }
                    && File.Exists(Path.Combine(checkout.FullName, "AdaptiveScheduling.sln")))
                {
                    return Path.Combine(checkout.FullName, "data", FileName);
                }
            }

            var own = Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
            return Path.GetFullPath(Path.Combine(own, "adaptive-scheduling", FileName));
        }
    }
}
