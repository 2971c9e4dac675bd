namespace AdaptiveScheduling.Precompute;

internal static class ExitCodes
{
    public const int Done = 0, Failed = 1, WrongUsage = 2, Stopped = 130;

    public static int Usage(string message)
    {
        Console.Error.WriteLine(message);
        Console.Error.WriteLine("Add --help to see the options.");
        return WrongUsage;
    }
}
