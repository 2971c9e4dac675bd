using AdaptiveScheduling.Api.Platform.Hosting;
using AdaptiveScheduling.Tables;
using AdaptiveScheduling.Tables.Building;
using AdaptiveScheduling.Tables.Storage;

namespace AdaptiveScheduling.Api.Features.Table;

/// <summary>Holds the table in memory: loads it at the start, builds it if there is none, and takes up a new file.</summary>
internal sealed partial class TableKeeper(ServiceSettings settings, ILogger<TableKeeper> logger) : BackgroundService
{
    private readonly string _path = Path.GetFullPath(settings.TablePath ?? TableLocation.Default);
    private volatile PolicyTable? _table;
    private volatile TableResponse _state = TableResponse.Building(0);
    private (DateTime Written, long Length)? _seen;
    private TableException? _toRepair;
    private bool _isWaitingForOther;

    public PolicyTable? Table => _table;

    public TableResponse State => _state;

    /// <summary>What a table built here covers. Tests choose less.</summary>
    public TableRanges Ranges { get; init; } = TableRanges.Default;

    /// <summary>Loads before the server listens, so that even the first answer comes from the table.</summary>
    public override Task StartAsync(CancellationToken cancellationToken)
    {
        // Only at the start is a damaged file rebuilt. Later it is likelier to be a new one, half copied.
        var fault = Load();
        if (settings.BuildTable && fault?.Fault is TableFault.Missing or TableFault.Damaged)
        {
            _toRepair = fault;
        }
        else if (fault is not null)
        {
            Report(fault.Fault, fault.Message);
        }

        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(settings.TableCheckSeconds));
        do
        {
            if (_toRepair is { } cause && Stamp() == _seen)
            {
                await Task.Factory.StartNew(
                    () => Build(cause, stoppingToken), stoppingToken, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            }

            if (Stamp() != _seen && Load() is { } fault)
            {
                Report(fault.Fault, fault.Message);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private TableException? Load()
    {
        (_seen, _toRepair) = (Stamp(), null);
        try
        {
            var table = _table = TableFile.Load(_path);
            _state = TableResponse.Ready(table.Ranges);
            LogLoaded(_path);
            return null;
        }
        catch (TableException fault)
        {
            return fault;
        }
    }

    private void Build(TableException cause, CancellationToken stopping)
    {
        try
        {
            // A core is left for the requests that the solver answers meanwhile.
            TableBuilder.Build(_path, Ranges, Math.Max(1, Environment.ProcessorCount - 1), Progress, stopping);
        }
        catch (TableException busy) when (busy.Fault == TableFault.Busy)
        {
            if (!_isWaitingForOther)
            {
                LogWaiting(busy.Message);
            }

            _isWaitingForOther = true;
        }
        catch (TableException fault)
        {
            _toRepair = null;
            Report(fault.Fault, cause.Fault == TableFault.Damaged ? $"{cause.Message} {fault.Message}" : fault.Message);
        }

        void Progress(BuildProgress now)
        {
            _state = TableResponse.Building((double)now.Done / now.Total);
            if (now.Done == now.Resumed)
            {
                LogBuilding(cause.Fault == TableFault.Missing ? LogLevel.Information : LogLevel.Warning, cause.Message);
            }
        }
    }

    private void Report(TableFault fault, string message)
    {
        LogUnusable(message, _table is null ? "The solver answers instead." : "The table in memory stays in use.");
        _state = _table is null ? TableResponse.Unavailable(fault) : _state;
    }

    private (DateTime, long)? Stamp()
    {
        try
        {
            // The handle follows links, as in a mounted volume, where the link itself never changes.
            using var file = File.OpenHandle(_path, share: FileShare.ReadWrite | FileShare.Delete);
            return (File.GetLastWriteTimeUtc(file), RandomAccess.GetLength(file));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    [LoggerMessage(LogLevel.Information, "Answering from the table {Path}.")]
    private partial void LogLoaded(string path);

    [LoggerMessage("{Cause} Building one in the background; the solver answers meanwhile.")]
    private partial void LogBuilding(LogLevel level, string cause);

    [LoggerMessage(LogLevel.Information, "{Cause} The solver answers until it is done.")]
    private partial void LogWaiting(string cause);

    [LoggerMessage(LogLevel.Warning, "{Cause} {Consequence}")]
    private partial void LogUnusable(string cause, string consequence);
}
