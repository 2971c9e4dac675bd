using System.Reflection;
using System.Text.Json;

namespace AdaptiveScheduling.Benchmarks.Studies;

/// <summary>
/// Makes a command of every class whose name ends in Study: CallAheadStudy is <c>call-ahead</c>. The command runs its static
/// <c>Print()</c>, or <c>Print(string[] options)</c> with the rest of the command line.
/// </summary>
internal static class StudyCommands
{
    private const string Suffix = "Study";

    public static int Run(string command, string[] options)
    {
        var studies = typeof(StudyCommands).Assembly.GetTypes()
            .Where(type => type.Name.EndsWith(Suffix, StringComparison.Ordinal))
            .ToDictionary(type => JsonNamingPolicy.KebabCaseLower.ConvertName(type.Name[..^Suffix.Length]));
        if (studies.GetValueOrDefault(command)?.GetMethod("Print") is not { } print)
        {
            return Refuse($"There is no study '{command}'. Use one of {string.Join(", ", studies.Keys.Order())}.");
        }

        var takesOptions = print.GetParameters().Length > 0;
        if (options.Length > 0 && !takesOptions)
        {
            return Refuse($"The study '{command}' takes no options.");
        }

        print.Invoke(null, BindingFlags.DoNotWrapExceptions, null, takesOptions ? [options] : [], null);
        return 0;
    }

    private static int Refuse(string reason)
    {
        Console.Error.WriteLine(reason);
        return 2;
    }
}
