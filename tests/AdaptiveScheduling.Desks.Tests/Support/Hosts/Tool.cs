using System.Diagnostics;

namespace AdaptiveScheduling.Desks.Tests.Support;

public static class Tool
{
    /// <summary>Runs a program to its end, and throws what it said if it fails.</summary>
    public static void Run(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{start.FileName} failed: {output.Result} {errors.Result}");
        }
    }
}
