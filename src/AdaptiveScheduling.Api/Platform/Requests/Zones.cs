using AdaptiveScheduling.Api.Platform.Errors;
using AdaptiveScheduling.History;
using Microsoft.OpenApi;
using NodaTime;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>Reads the name of a time zone, the same for queries and bodies.</summary>
internal static class Zones
{
    public const string Allows =
        "a time zone: an IANA name such as America/New_York, a Windows name such as Eastern Standard Time, "
        + "or a fixed offset such as +03:00";

    /// <summary>The zone, or null with the reason added to the errors.</summary>
    public static DateTimeZone? Read(string name, string path, FieldErrors errors)
    {
        var zone = Find(name);
        if (zone is null)
        {
            errors.Add(path, ErrorCodes.UnknownTimeZone, $"Must be {Allows}.");
        }

        return zone;
    }

    /// <summary>A zone whose offsets an answer can hold, which those of UTC+18 are not.</summary>
    public static DateTimeZone? Find(string name) =>
        TimeZones.Find(name) is { } zone && (zone.MinOffset != zone.MaxOffset || TimeZones.IsUsual(zone.MaxOffset)) ? zone : null;

    /// <summary>Whether this is what a browser reports when it does not know its zone (Unicode's UTS 35).</summary>
    public static bool SaysUnknown(ReadOnlySpan<char> name) => name.Equals("Etc/Unknown", StringComparison.OrdinalIgnoreCase);
}

/// <summary>A zone in a query. Unless the key is required, <c>Etc/Unknown</c> counts as left out.</summary>
internal sealed record ZoneKey(string Name, string Meaning) : QueryKey<DateTimeZone?>(Name, Meaning)
{
    public override string Allows => Zones.Allows;

    public override bool TryParse(ReadOnlySpan<char> text, out DateTimeZone? value) =>
        (value = Zones.Find(text.ToString())) is not null || (!Required && Zones.SaysUnknown(text));

    public override string CodeOfRefused(ReadOnlySpan<char> text) => ErrorCodes.UnknownTimeZone;

    public override OpenApiSchema Schema() => new() { Type = JsonSchemaType.String };
}
