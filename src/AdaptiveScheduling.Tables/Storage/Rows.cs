using System.Buffers.Binary;
using System.Security.Cryptography;

namespace AdaptiveScheduling.Tables.Storage;

/// <summary>The row of the table <c>grid</c>.</summary>
internal sealed record GridRow(
    double MinScv, double MaxScv, double MinIdleWeight, double MaxIdleWeight, long MaxInSystem, double AgeQuantile, long AgeCount)
{
    public const string Select = """
        SELECT min_scv MinScv, max_scv MaxScv, min_idle_weight MinIdleWeight, max_idle_weight MaxIdleWeight,
          max_in_system MaxInSystem, age_quantile AgeQuantile, age_count AgeCount FROM grid
        """;

    public const string Insert =
        "INSERT INTO grid VALUES (@MinScv, @MaxScv, @MinIdleWeight, @MaxIdleWeight, @MaxInSystem, @AgeQuantile, @AgeCount, NULL)";

    public static GridRow Of(TableRanges ranges, int ageCount) =>
        new(
            ranges.MinScv,
            ranges.MaxScv,
            ranges.MinIdleWeight,
            ranges.MaxIdleWeight,
            ranges.MaxInSystem,
            ranges.AgeQuantile,
            ageCount);

    public TableRanges ToRanges() => new(MinScv, MaxScv, MinIdleWeight, MaxIdleWeight, (int)MaxInSystem, AgeQuantile);

    /// <summary>Covers the whole file, given the blocks' checksums in order of SCV and then ω.</summary>
    public byte[] ChecksumWith(IEnumerable<byte[]> blocks) => Checksums.Of(
        [MinScv, MaxScv, MinIdleWeight, MaxIdleWeight, MaxInSystem, AgeQuantile, AgeCount],
        [.. blocks.SelectMany(checksum => checksum)]);
}

/// <summary>A row of the table <c>block</c>.</summary>
internal sealed record BlockRow(
    double Scv, double IdleWeight, double MaxAge, long LastRemaining, double Growth, byte[] Checksum, byte[] Cells)
{
    public const string Select = """
        SELECT scv Scv, idle_weight IdleWeight, max_age MaxAge, last_remaining LastRemaining, growth Growth,
          checksum Checksum, cells Cells FROM block ORDER BY scv, idle_weight
        """;

    public const string Insert =
        "INSERT INTO block VALUES (@Scv, @IdleWeight, @MaxAge, @LastRemaining, @Growth, @Checksum, @Cells)";

    private const double UnitsPerMean = 1e6;

    public static BlockRow Of(Block block)
    {
        var bytes = new byte[block.Cells.Length * sizeof(uint)];
        for (var cell = 0; cell < block.Cells.Length; cell++)
        {
            // Reading between the solver's ages can leave a true zero just below it.
            var units = checked((uint)Math.Round(Math.Max(0, block.Cells[cell]) * UnitsPerMean));
            BinaryPrimitives.WriteUInt32BigEndian(bytes.AsSpan(cell * sizeof(uint)), units);
        }

        var row = new BlockRow(block.Scv, block.IdleWeight, block.MaxAge, block.LastRemaining, block.Growth, [], bytes);
        return row with { Checksum = row.ComputeChecksum() };
    }

    public bool IsIntact() => Checksum is not null && Cells is not null && Checksum.SequenceEqual(ComputeChecksum());

    public Block ToBlock()
    {
        var cells = new float[Cells.Length / sizeof(uint)];
        for (var cell = 0; cell < cells.Length; cell++)
        {
            cells[cell] = (float)(BinaryPrimitives.ReadUInt32BigEndian(Cells.AsSpan(cell * sizeof(uint))) / UnitsPerMean);
        }

        return new(Scv, IdleWeight, MaxAge, (int)LastRemaining, Growth, cells);
    }

    private byte[] ComputeChecksum() => Checksums.Of([Scv, IdleWeight, MaxAge, LastRemaining, Growth], Cells);
}

internal static class Checksums
{
    /// <summary>SHA-256 of the numbers as big-endian doubles, and then the bytes.</summary>
    public static byte[] Of(ReadOnlySpan<double> numbers, byte[] bytes)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Span<byte> encoded = stackalloc byte[sizeof(double)];
        foreach (var number in numbers)
        {
            BinaryPrimitives.WriteDoubleBigEndian(encoded, number);
            hash.AppendData(encoded);
        }

        hash.AppendData(bytes);
        return hash.GetHashAndReset();
    }
}
