using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Numerics;
using AdaptiveScheduling.Tables;

namespace AdaptiveScheduling.Precompute;

internal static class Options
{
    public static Option<string> Table()
    {
        Option<string> option = new("--table", "-t")
        {
            Description = "The table file.",
            DefaultValueFactory = _ => TableLocation.Default,
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value.Length: 0 }])
            {
                result.AddError("--table must name a file.");
            }
        });
        return option;
    }

    /// <summary>A number within a range. Without a default it is required.</summary>
    public static Option<T> Number<T>(string name, string meaning, T min, T max, T? byDefault = null)
        where T : struct, INumber<T> => new(name)
        {
            Description = $"{meaning} From {min} to {max}.",
            Required = byDefault is null,
            DefaultValueFactory = byDefault is { } value ? _ => value : null,
            CustomParser = result => Parse(result, result.Tokens[0].Value, name, min, max),
        };

    // The built-in parser takes NaN, and reads 0,5 as 5.
    public static T Parse<T>(ArgumentResult result, string text, string name, T min, T max)
        where T : struct, INumber<T>
    {
        if (!(T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value >= min && value <= max))
        {
            result.AddError($"{name} must be a {(min is double ? "" : "whole ")}number from {min} to {max}, not '{text}'.");
        }

        return value;
    }
}
