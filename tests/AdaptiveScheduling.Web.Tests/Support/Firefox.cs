using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;

namespace AdaptiveScheduling.Web.Tests.Support;

/// <summary>One tab of an ordinary Firefox, driven by WebDriver BiDi. Playwright needs its own build, or a newer one than ESR.</summary>
internal sealed class Firefox : IDisposable
{
    private const string Greeting = "WebDriver BiDi listening on ";

    private readonly TempFolder _profile = new();
    private readonly ClientWebSocket _socket = new();
    private readonly CancellationTokenSource _patience = new(8 * Stage.PatienceMs);
    private readonly Process _process;
    private string? _tab;
    private int _lastId;

    public Firefox(string program)
    {
        // It looks up no names, so it reaches nothing but the service.
        File.WriteAllText(_profile.PathOf("user.js"), """user_pref("network.dns.disabled", true);""");
        string[] arguments = ["--headless", "--no-remote", "--profile", _profile.Root, "--remote-debugging-port", "0"];
        _process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardError = true })!;
    }

    public async Task GoAsync(string address)
    {
        _tab ??= await ConnectAsync();
        await SendAsync("browsingContext.navigate", new { context = _tab, url = address, wait = "complete" });
    }

    public Task ClickAsync(string button) => UntilAsync(
        $$"""
        [...document.querySelectorAll("button")]
          .find(each => (each.ariaLabel ?? each.textContent) === {{JsonSerializer.Serialize(button)}})
          ?.dispatchEvent(new MouseEvent("click", { bubbles: true }))
        """);

    public Task ExpectAsync(string selector, string text) =>
        UntilAsync($"document.querySelector({JsonSerializer.Serialize(selector)})?.textContent.includes({JsonSerializer.Serialize(text)})");

    public void Dispose()
    {
        _socket.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
        _patience.Dispose();
        _profile.Dispose();
    }

    private async Task<string?> ReadAsync(string expression)
    {
        var answer = await SendAsync("script.evaluate", new { expression, target = new { context = _tab }, awaitPromise = false });
        return answer["result"]?["value"]?.ToString();
    }

    private async Task UntilAsync(string condition)
    {
        var waited = Stopwatch.StartNew();
        while (await ReadAsync(condition) != "true")
        {
            if (waited.ElapsedMilliseconds > Stage.PatienceMs)
            {
                Assert.Fail($"{condition}\nnever held for:\n{await ReadAsync("document.body.innerText")}");
            }

            await Task.Delay(50);
        }
    }

    private async Task<string> ConnectAsync()
    {
        var line = "";
        while (!line.StartsWith(Greeting, StringComparison.Ordinal))
        {
            line = await _process.StandardError.ReadLineAsync(_patience.Token) ?? throw new IOException($"Firefox ended: {line}");
        }

        _ = _process.StandardError.BaseStream.CopyToAsync(Stream.Null);
        await _socket.ConnectAsync(new($"{line[Greeting.Length..]}/session"), _patience.Token);
        await SendAsync("session.new", new { capabilities = new { } });
        return (await SendAsync("browsingContext.create", new { type = "tab" }))["context"]!.ToString();
    }

    private async Task<JsonNode> SendAsync(string method, object parameters)
    {
        var command = JsonSerializer.SerializeToUtf8Bytes(new { id = ++_lastId, method, @params = parameters });
        await _socket.SendAsync(command, WebSocketMessageType.Text, endOfMessage: true, _patience.Token);
        await using var message = WebSocketStream.CreateReadableMessageStream(_socket);
        var answer = await JsonNode.ParseAsync(message, cancellationToken: _patience.Token);
        return answer?["result"] ?? throw new IOException($"{method} failed: {answer}");
    }
}
