using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>Integers as JSON Schema counts them: by value, so that 3, 3.0 and 3e0 are the same.</summary>
internal static class WholeNumbers
{
    private const NumberStyles Style =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    public static bool TryParse(ReadOnlySpan<char> text, out long value) =>
        long.TryParse(text, Style, CultureInfo.InvariantCulture, out value);

    public static bool TryRead(JsonElement number, out long value) =>
        long.TryParse(JsonMarshal.GetRawUtf8Value(number), Style, CultureInfo.InvariantCulture, out value);

    /// <summary>Reads what <see cref="TryRead"/> has let through.</summary>
    public sealed class Converter<T> : JsonConverter<T>
        where T : struct, System.Numerics.IBinaryInteger<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            T.Parse(reader.ValueSpan, Style, CultureInfo.InvariantCulture);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(long.CreateChecked(value));
    }
}
