using System.Collections.Concurrent;
using System.Diagnostics;

namespace AdaptiveScheduling.Desks.Tests.Support;

/// <summary>The service in a process of its own, on the real clock. It can be killed, and started again on a new port.</summary>
public sealed class Replica : IDisposable
{
    private const string Listening = "Now listening on: ";

    private readonly TempFolder _folder = new();
    private readonly string[] _arguments;
    private readonly (string, string)[] _environment;
    private Child? _child;

    public Replica(IEnumerable<(string Key, string Value)> settings, params (string Name, string Value)[] environment)
    {
        _environment = environment;
        _arguments =
        [
            "--urls=http://127.0.0.1:0",
            $"--AdaptiveScheduling:TablePath={_folder.PathOf("table.db")}",
            "--AdaptiveScheduling:BuildTable=false",
            .. settings.Select(each => $"--{each.Key}={each.Value}"),
        ];
    }

    public HttpClient Http { get; private set; } = new();

    public Process Process => _child!.Process;

    /// <summary>Its log so far.</summary>
    public ConcurrentQueue<string> Log { get; } = [];

    public async Task StartAsync()
    {
        _child = new("AdaptiveScheduling.Api", _arguments, _environment);
        var line = await _child.ReadUntilAsync(Listening);
        Http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(line.Split(Listening)[1]) };

        // A full pipe would stop the service at its next line.
        var output = _child.Process.StandardOutput;
        _ = Task.Factory.StartNew(
            () =>
            {
                while (output.ReadLine() is { } next)
                {
                    Log.Enqueue(next);
                }
            },
            TaskCreationOptions.LongRunning);
    }

    /// <summary>SIGKILL.</summary>
    public void Kill()
    {
        _child?.Dispose();
        _child = null;
    }

    public void Dispose()
    {
        Kill();
        _folder.Dispose();
    }
}
