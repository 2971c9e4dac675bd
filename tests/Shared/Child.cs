using System.Diagnostics;

namespace AdaptiveScheduling.Testing;

/// <summary>One of our own programs in a process of its own.</summary>
public sealed class Child : IDisposable
{
    private readonly Task<string> _errors;

    public Child(string assembly, IEnumerable<string> arguments, params (string Name, string Value)[] environment)
    {
        // Each project builds into a folder of its own beside this one, with its own runtime settings.
        var own = new DirectoryInfo(AppContext.BaseDirectory);
        var program = Path.Combine(own.Parent!.Parent!.FullName, assembly, own.Name, assembly + ".dll");
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [program, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = own.FullName,
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        Process = Process.Start(start)!;
        _errors = Process.StandardError.ReadToEndAsync();
    }

    public Process Process { get; }

    public async Task<string> ReadUntilAsync(string text)
    {
        while (await Process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Contains(text, StringComparison.Ordinal))
            {
                return line;
            }
        }

        throw new InvalidOperationException($"It ended without saying '{text}': {await _errors}");
    }

    public async Task<(int ExitCode, string Output, string Errors)> FinishAsync()
    {
        var output = await Process.StandardOutput.ReadToEndAsync();
        await Process.WaitForExitAsync();
        return (Process.ExitCode, output, await _errors);
    }

    public void Dispose()
    {
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
    }
}
