using System.Net;

namespace AdaptiveScheduling.Api.Platform.Hosting;

/// <summary>
/// The protocol to export in. The specification's default is HTTP and the .NET SDK's is gRPC, so an operator who names
/// none may mean either.
/// </summary>
internal static class CollectorProtocol
{
    private const string Grpc = "grpc", Http = "http/protobuf", GrpcMediaType = "application/grpc";

    // OTLP's own ports.
    private const int GrpcPort = 4317, HttpPort = 4318;

    // A collector that does not answer holds up the start by this much.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    /// <summary>Null for no name or an unknown one. The SDK writes no JSON, but a collector's HTTP port takes both.</summary>
    public static string? Named(string? name) => name?.ToLowerInvariant() switch
    {
        Grpc => Grpc,
        Http or "http/json" => Http,
        _ => null,
    };

    public static string Detect(string? endpoint) => Uri.TryCreate(endpoint, UriKind.Absolute, out var uri) switch
    {
        true when uri.Port == GrpcPort => Grpc,
        true when uri is { Port: not HttpPort, Scheme: "http" or "https" } && AnswersGrpcAsync(uri).Result => Grpc,
        _ => Http,
    };

    /// <summary>Exports no spans, which is a message of five zero bytes. A gRPC server refuses in gRPC too.</summary>
    private static async Task<bool> AnswersGrpcAsync(Uri collector)
    {
        using var http = new HttpClient
        {
            Timeout = Patience,
            DefaultRequestVersion = HttpVersion.Version20,
            DefaultVersionPolicy = HttpVersionPolicy.RequestVersionExact,
        };
        using var nothing = new ByteArrayContent(new byte[5]) { Headers = { ContentType = new(GrpcMediaType) } };
        try
        {
            using var answer = await http.PostAsync(
                new Uri(collector, "/opentelemetry.proto.collector.trace.v1.TraceService/Export"), nothing);
            return answer.Content.Headers.ContentType?.MediaType?.StartsWith(GrpcMediaType, StringComparison.Ordinal) is true;
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            return false;
        }
    }
}
