namespace Evenhand;

/// <summary>
/// Something that is known of each agent, or of each item, such as "Class" or "Hours". It is kept as the text that the user wrote, and no
/// rule looks at it.
/// </summary>
public sealed class AttributeColumn
{
    private readonly Dictionary<int, string> texts;

    internal AttributeColumn(string name, Dictionary<int, string> texts)
    {
        Name = name;
        this.texts = texts;
    }

    /// <summary>Its heading.</summary>
    public string Name { get; }

    /// <summary>The text of the agent or item with this index; empty if it has none.</summary>
    public string this[int index] => texts.GetValueOrDefault(index, "");

    internal Dictionary<int, string> CopyTexts() => new(texts);
}
