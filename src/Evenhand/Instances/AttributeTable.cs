namespace Evenhand.Instances;

/// <summary>The attributes of the agents, or of the items, while an instance is being built.</summary>
internal sealed class AttributeTable
{
    private OrderedDictionary<string, Dictionary<int, string>>? columns;

    public void Set(int owner, string name, string text)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(text);
        if (name.Length == 0)
        {
            throw new InvalidInstanceException("an attribute needs a name");
        }

        columns ??= [];
        if (!columns.TryGetValue(name, out Dictionary<int, string>? texts))
        {
            columns[name] = texts = [];
        }

        if (text.Length == 0)
        {
            texts.Remove(owner);
        }
        else
        {
            texts[owner] = text;
        }
    }

    public void Restore(IReadOnlyList<AttributeColumn> kept)
    {
        foreach (AttributeColumn column in kept)
        {
            (columns ??= [])[column.Name] = column.CopyTexts();
        }
    }

    /// <summary>An attribute that nobody has is left out, since no saved form could hold it.</summary>
    public IReadOnlyList<AttributeColumn> Freeze() => columns is null
        ? []
        : [.. columns.Where(column => column.Value.Count > 0).Select(column => new AttributeColumn(column.Key, new(column.Value)))];
}
