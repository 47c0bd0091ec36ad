namespace Evenhand;

/// <summary>Something the user should know about a result.</summary>
public sealed class Note
{
    internal Note(NoteKind kind, string text)
    {
        Kind = kind;
        Text = text;
    }

    /// <summary>What it is about.</summary>
    public NoteKind Kind { get; }

    /// <summary>One or two full sentences.</summary>
    public string Text { get; }

    /// <inheritdoc/>
    public override string ToString() => Text;
}
