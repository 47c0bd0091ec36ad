using Evenhand.Web.Tests.Browser;
using Microsoft.Playwright;

[assembly: AssemblyFixture(typeof(Chromium))]

namespace Evenhand.Web.Tests.Browser;

/// <summary>
/// One browser and one tab for all tests, since opening a tab takes longer than most of them. The browser is the one
/// that EVENHAND_CHROMIUM names, or else one on the PATH.
/// </summary>
public sealed class Chromium : IAsyncDisposable
{
    // The headless shell takes half the processor time.
    private static readonly string[] Names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private static readonly string[] Quiet =
        ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
            "--disable-sync"];

    private IPlaywright? playwright;
    private IBrowser? browser;
    private IPage? tab;

    /// <summary>Skips the test if this machine has no browser.</summary>
    public async Task<IPage> GetTabAsync()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string? path = Environment.GetEnvironmentVariable("EVENHAND_CHROMIUM")
            ?? Names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        Assert.SkipWhen(string.IsNullOrEmpty(path), "No Chromium was found. Install it, or set EVENHAND_CHROMIUM to its path.");

        playwright ??= await Playwright.CreateAsync();
        browser ??= await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = Quiet });
        if (tab is null)
        {
            IBrowserContext context = await browser.NewContextAsync(new() { Permissions = ["clipboard-read", "clipboard-write"] });

            // Each new table draws a seed, and a test must meet the same ones every time.
            await context.AddInitScriptAsync("{ let drawn = 0; crypto.getRandomValues = (numbers) => numbers.fill(++drawn); }");
            tab = await context.NewPageAsync();
        }

        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
    }
}
