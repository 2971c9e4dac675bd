namespace AdaptiveScheduling.Api.Platform.Hosting;

/// <summary>
/// Marks a class of settings in the section <c>AdaptiveScheduling</c>. Each is found by this mark, listed by --help, read and
/// validated at the start, and offered as a singleton. A property is a plain value, a list of strings, or a class of such.
/// </summary>
internal interface ISettings;
