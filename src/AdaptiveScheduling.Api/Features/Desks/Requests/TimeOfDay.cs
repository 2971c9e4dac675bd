using AdaptiveScheduling.Api.Platform.Errors;
using NodaTime;
using NodaTime.Text;

namespace AdaptiveScheduling.Api.Features.Desks.Requests;

/// <summary>A time on the wall clock, as usual hours are written.</summary>
internal static class TimeOfDay
{
    private static readonly LocalTimePattern[] Patterns =
        [LocalTimePattern.CreateWithInvariantCulture("H:mm"), LocalTimePattern.CreateWithInvariantCulture("H:mm:ss")];

    /// <summary>Null for none, or for text that is no time of day.</summary>
    public static LocalTime? Read(string? text) => text switch
    {
        null => null,
        "24:00" or "24:00:00" => LocalTime.Midnight,
        _ => Patterns.Select(pattern => pattern.Parse(text)).FirstOrDefault(result => result.Success)?.Value,
    };

    public static void Check(string? text, string path, FieldErrors errors)
    {
        if (text is not null && Read(text) is null)
        {
            errors.Add(
                path,
                ErrorCodes.InvalidTime,
                "Must be a time of day, such as 09:00 or 17:30. For the hours of one date, send a dayChanged event.");
        }
    }
}
