using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;

namespace AdaptiveScheduling.Api.Tests.Support;

/// <summary>
/// The real service on Kestrel, on a free loopback port. Unless told otherwise it has no table and builds none.
/// </summary>
public sealed class Service : WebApplicationFactory<Program>
{
    private readonly TempFolder _folder = new();
    private readonly Dictionary<string, string> _settings;
    private readonly Action<IServiceCollection>? _replace;

    public Service(params (string Key, string Value)[] settings)
        : this(null, settings)
    {
    }

    public Service(Action<IServiceCollection>? replace, params (string Key, string Value)[] settings)
    {
        _replace = replace;
        _settings = new() { ["TablePath"] = _folder.PathOf("table.db"), ["BuildTable"] = "false" };
        Array.ForEach(settings, setting => _settings[setting.Key] = setting.Value);

        // The address comes from the setting `urls`. Given a port, the factory would set it while the server is starting.
        UseKestrel();
        StartServer();

        // The factory's redirect handler would buffer each body and declare its length, so that none was sent in chunks.
        Http = CreateDefaultClient();
    }

    public HttpClient Http { get; }

    public ConcurrentQueue<(LogLevel Level, string Category, string Text)> Logs { get; } = [];

    public Task<Answer> GetAsync(string url) => SendAsync(new(HttpMethod.Get, url));

    public Task<Answer> PostAsync(string url, JsonNode body) => PostAsync(url, body.ToJsonString());

    public Task<Answer> PostAsync(string url, string body) =>
        SendAsync(new(HttpMethod.Post, url) { Content = new StringContent(body, Encoding.UTF8, "application/json") });

    public async Task<Answer> SendAsync(HttpRequestMessage request)
    {
        var response = await Http.SendAsync(request);
        return new(response, await response.Content.ReadAsStringAsync());
    }

    protected override void ConfigureWebHost(IWebHostBuilder builder)
    {
        builder.UseEnvironment("Production").UseSetting("urls", "http://127.0.0.1:0");
        foreach (var (key, value) in _settings)
        {
            builder.UseSetting(key.StartsWith('/') ? key[1..] : $"AdaptiveScheduling:{key}", value);
        }

        builder.ConfigureLogging(logging =>
            logging.AddFilter<ConsoleLoggerProvider>(category: null, LogLevel.None).AddProvider(new Recorder(this)));
        builder.ConfigureTestServices(services => _replace?.Invoke(services));
    }

    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        if (Directory.Exists(_folder.Root))
        {
            _folder.Dispose();
        }
    }

    private sealed class Recorder(Service service, string category = "") : ILoggerProvider, ILogger
    {
        public ILogger CreateLogger(string categoryName) => new Recorder(service, categoryName);

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        ) => service.Logs.Enqueue((logLevel, category, formatter(state, exception) + exception));

        public void Dispose()
        {
        }
    }
}
