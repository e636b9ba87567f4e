-- Asks the language server for each of its services through Neovim's client, and prints the answers.
local function say(label, value) io.stdout:write(label .. ": " .. value .. "\n") end

local function run()
  local buffer = vim.api.nvim_get_current_buf()
  local id = vim.lsp.start_client({
    cmd = { vim.env.PHASORPLAN, "lsp" },
    root_dir = vim.fn.getcwd(),
    flags = { debounce_text_changes = 0 },
    on_exit = function(code) say("exit", code) end,
  })
  vim.lsp.buf_attach_client(buffer, id)
  local function await(condition) assert(vim.wait(60000, condition, 20), "waited in vain") end
  local function problems() return vim.diagnostic.get(buffer) end
  local function joined(list, text) return table.concat(vim.tbl_map(text, list), "|") end
  local function line(number) return vim.fn.getline(number) end
  local function ask(method, row, column, more)
    local position = { line = row, character = column }
    local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) }, position = position }
    local answer = vim.lsp.buf_request_sync(buffer, "textDocument/" .. method, vim.tbl_extend("force", params, more or {}), 60000)[id]
    return answer.result or answer.error
  end
  local function place(location) return location.uri:match("[^/]*$") .. ":" .. location.range.start.line end
  local function fix(row)
    local position = { line = row, character = 0 }
    local action = ask("codeAction", row, 0, { range = { start = position, ["end"] = position }, context = { diagnostics = {} } })[1]
    vim.lsp.buf.execute_command(action.command)
    return action.title
  end

  await(function() return #problems() == 2 end)
  say("problems", joined(problems(), function(problem) return problem.lnum .. " " .. problem.message end))
  say("fix", fix(3))
  await(function() return line(4):match("require") end)
  vim.api.nvim_buf_set_lines(buffer, 4, 5, false, {})
  await(function() return #problems() == 1 and problems()[1].severity == vim.diagnostic.severity.WARN end)
  say("warning", problems()[1].message)
  say("fix", fix(problems()[1].lnum))
  await(function() return #problems() == 0 end)
  say("hover", ask("hover", 3, 8).contents.value:match("[^\n]*"))
  say("completion", joined(ask("completion", 3, 8).items, function(item) return item.label end))
  say("definition", joined(ask("definition", 3, 8), place))
  say("references", joined(ask("references", 3, 8, { context = { includeDeclaration = true } }), place))
  say("symbols", joined(ask("documentSymbol", 0, 0)[2].children, function(symbol) return symbol.name end))
  say("tokens", table.concat(ask("semanticTokens/full", 0, 0).data, " ", 1, 10))
  say("folds", joined(ask("foldingRange", 0, 0), function(fold) return fold.startLine .. "-" .. fold.endLine end))
  say("refusal", ask("rename", 3, 8, { newName = "a" }).message)
  vim.lsp.util.apply_text_edits(ask("formatting", 0, 0, { options = { tabSize = 4, insertSpaces = true } }), buffer, "utf-16")
  say("formatted", line(vim.fn.search("require b")))
  vim.lsp.util.apply_workspace_edit(ask("rename", vim.fn.line(".") - 1, 12, { newName = "Mill" }), "utf-16")
  vim.cmd("silent wall")
  vim.lsp.stop_client(id)
  await(function() return vim.lsp.get_client_by_id(id) == nil end)
end

local succeeded, fault = pcall(run)
if not succeeded then say("fault", fault) end
vim.cmd("qall!")
