using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Evenhand.Web.Tests.Browser;

public sealed class AccessibilityTests(Chromium chromium) : PageTest(chromium)
{
    [Theory]
    [InlineData(1280, ColorScheme.Light)]
    [InlineData(360, ColorScheme.Dark)]
    public async Task NoStateHasAViolationOrOverflowsTheScreen(int width, ColorScheme scheme)
    {
        await Page.SetViewportSizeAsync(width, 800);
        await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await ChooseFileAsync("words.csv", "Name,toffee,mint\nAnn,JOY,MEH\nRaj,JOY,JOY");
        await Page.GetByText("Read it another way").ClickAsync();
        await Field("Person 1, Item 1").FillAsync("lots");
        await Page.Locator("#more").PressAsync("Enter");
        await AssertAccessibleAsync();

        await ExampleAsync("shifts");
        await DivideAsync();
        await PressAsync("Compare the rules");
        await Expect(".rules").ToBeVisibleAsync();
        await AssertAccessibleAsync();

        await OpenFileAsync("trio.csv", "Name,desk,lamp,rug\nAnn,7,2,1\nRaj,3,1,6");
        await DivideAsync();
        await MoveAsync("rug", "Raj", "Ann");
        await AssertAccessibleAsync();

        await PressAsync("Move desk from Ann");
        await AssertAccessibleAsync();
    }

    [Fact]
    public async Task NorHasASearchInProgress()
    {
        await StartLongSearchAsync();
        await Expect("#stop").ToBeVisibleAsync();
        await AssertAccessibleAsync(".dock");
    }

    private async Task AssertAccessibleAsync(string? part = null)
    {
        AxeResult result = await (part is null ? Page.RunAxe() : Page.Locator(part).RunAxe());
        Assert.NotEmpty(result.Passes);
        Assert.True(result.Violations.Length == 0, string.Join('\n', result.Violations.SelectMany(rule => rule.Nodes.Select(node => $"{rule.Id}: {node.Html}"))));
        Assert.True(await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= document.documentElement.clientWidth"), "the page scrolls sideways");
    }
}
