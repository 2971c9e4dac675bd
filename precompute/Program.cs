using System.CommandLine;
using AdaptiveScheduling.Precompute;
using AdaptiveScheduling.Tables;

RootCommand root = new("Builds, checks and exports the table of optimal appointment times that the service answers from.")
{
    BuildCommand.Create(),
    VerifyCommand.Create(),
    InfoCommand.Create(),
    ExportCommand.Create(),
};

var parsed = root.Parse(args);
if (parsed.Errors.Count > 0 && args.Length > 0)
{
    return ExitCodes.Usage(string.Join(Environment.NewLine, parsed.Errors.Select(error => error.Message)));
}

try
{
    return await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false });
}
catch (Exception error)
    when (error is TableException or IOException or UnauthorizedAccessException or AdaptiveScheduling.WorkLimitException)
{
    await Console.Error.WriteLineAsync(error.Message);
    return ExitCodes.Failed;
}
catch (OperationCanceledException)
{
    await Console.Error.WriteLineAsync("Stopped. A build goes on from here when it is run again.");
    return ExitCodes.Stopped;
}
