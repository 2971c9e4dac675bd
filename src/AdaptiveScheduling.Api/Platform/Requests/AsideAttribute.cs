namespace AdaptiveScheduling.Api.Platform.Requests;

/// <summary>Words in brackets after the names that a member allows, for a caller who had reason to send another.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AsideAttribute(string text) : Attribute
{
    public string Text => text;
}
