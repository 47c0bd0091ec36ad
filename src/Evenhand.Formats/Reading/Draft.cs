namespace Evenhand.Formats;

/// <summary>What a reader has made of a file, before side tables and flags are applied.</summary>
internal sealed class Draft
{
    private const int FewCategories = 100;

    private readonly Source source;
    private readonly NameIndex categories = new();

    public Draft(Source source, string layout, IReadOnlyCollection<string> agents, IReadOnlyCollection<string> items)
    {
        this.source = source;
        Layout = layout;
        InputLimits.CheckSize(source, agents.Count, items.Count);
        Builder = new(agents, items);
    }

    public InstanceBuilder Builder { get; }

    public string Layout { get; }

    public bool Normalize { get; set; }

    public Figures Copies { get; } = new("--copies", "item", "items");

    public Figures MaxItems { get; } = new("--max-items", "person", "people");

    public Figures MinItems { get; } = new("--min-items", "person", "people");

    /// <summary>By index in <see cref="Categories"/>.</summary>
    public Figures CategoryLimits { get; } = new("--category-limit", "category", "categories");

    public IReadOnlyList<string> Categories => categories.Names;

    public void SetCategory(int item, string category)
    {
        categories.TryAdd(category);
        Builder.SetCategory(item, category);
    }

    /// <summary>The index of a category that is given a limit, or -1 if its name looks like a slip. One that holds no item is harmless.</summary>
    public int IndexOfLimitedCategory(string category)
    {
        if (categories.IndexOf(category) < 0)
        {
            if (category.Length == 0 || categories.Count > FewCategories || Spelling.Nearest(category, Categories) is not null)
            {
                return -1;
            }

            source.Note($"The category {Phrase.Quote(category)} has a limit and no items.");
        }

        return categories.Add(category);
    }

    public ReadResult Finish()
    {
        ReadOptions options = source.Options;
        if (options.CategoryLimit is not null && categories.Count == 0)
        {
            throw source.Error("--category-limit needs categories: give the items a 'Category' in the grid or in a --constraints table");
        }

        Copies.Apply(source, options.Copies, Builder.Items.Count, (item, copies) => Builder.SetCopies(item, copies));
        MaxItems.Apply(source, options.MaxItems, Builder.Agents.Count, (agent, most) => Builder.SetMaxItems(agent, most));
        MinItems.Apply(source, options.MinItems, Builder.Agents.Count, (agent, fewest) => Builder.SetMinItems(agent, fewest));
        CategoryLimits.Apply(source, options.CategoryLimit, categories.Count, (category, most) => Builder.SetCategoryLimit(Categories[category], most));
        if (options.Handout is { } handout)
        {
            Builder.SetHandout(handout);
        }

        Instance instance = Builder.Build();
        if (categories.Count > 0 && instance.Constraints.CategoryLimits.Count == 0)
        {
            source.Note("The items have categories but no category has a limit; --category-limit N sets one.");
        }

        return new(Normalize || options.Normalize ? instance.Normalize() : instance, Layout, source.Notes);
    }
}
