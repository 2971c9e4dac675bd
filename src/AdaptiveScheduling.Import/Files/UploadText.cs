using System.Text;
using AdaptiveScheduling.History;

namespace AdaptiveScheduling.Import.Files;

/// <summary>An upload as text, in the encoding that its first bytes or the user give.</summary>
internal sealed class UploadText
{
    private readonly Windows1252Fallback fallback = new();

    public UploadText(UploadStream upload, Encoding? chosen)
    {
        Encoding = TextEncodings.Detect(upload.Head.Span, chosen, fallback);
        Head = HeadOf(upload.Head.Span, chosen);
    }

    public Encoding Encoding { get; }

    public string Head { get; }

    public string EncodingName => (fallback.WasUsed ? TextEncodings.Windows1252 : Encoding).WebName;

    /// <summary>What was assumed, once the whole text has been read.</summary>
    public IEnumerable<Note> Notes => fallback.WasUsed ? [FileNotes.Windows1252] : [];

    /// <summary>The head may end inside a character, which must not count as a sign of another encoding.</summary>
    public static string HeadOf(ReadOnlySpan<byte> head, Encoding? chosen) =>
        TextEncodings.Detect(head, chosen, new Windows1252Fallback()).GetString(head).TrimStart('\uFEFF');
}
