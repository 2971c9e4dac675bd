namespace AdaptiveScheduling.Numerics;

/// <summary>Scratch space that grows when needed, and keeps its content when it does.</summary>
internal sealed class Scratch
{
    private double[] _values = [];

    public Span<double> Take(int length)
    {
        if (_values.Length < length)
        {
            Array.Resize(ref _values, length + length / 4);
        }

        return _values.AsSpan(0, length);
    }
}
