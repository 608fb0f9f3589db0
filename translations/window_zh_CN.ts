<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Say</name>
    <message>
        <source>&amp;1  Choose the bench</source>
        <translation>&amp;1  选择测试台</translation>
    </message>
    <message>
        <source>&amp;2  Describe it</source>
        <translation>&amp;2  填写配置</translation>
    </message>
    <message>
        <source>&amp;3  Self-check</source>
        <translation>&amp;3  自检</translation>
    </message>
    <message>
        <source>&amp;4  Focus</source>
        <translation>&amp;4  对焦</translation>
    </message>
    <message>
        <source>&amp;5  Calibrate</source>
        <translation>&amp;5  校准</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>良好</translation>
    </message>
    <message>
        <source>Kept: look at it</source>
        <translation>已保留：请查看</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>已排除</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>生效中</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>已撤销</translation>
    </message>
    <message>
        <source>&amp;Photograph this unit</source>
        <translation>拍摄此产品(&amp;P)</translation>
    </message>
    <message>
        <source>Remo&amp;ve the sample</source>
        <translation>移除样本(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Compare the samples</source>
        <translation>比较样本(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Store as a new version…</source>
        <translation>存为新版本(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Release this version</source>
        <translation>发布此版本(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Withdraw it…</source>
        <translation>撤销(&amp;W)…</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样本数</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Taught</source>
        <translation>示教时间</translation>
    </message>
    <message>
        <source>By</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Teach</source>
        <translation>示教</translation>
    </message>
    <message>
        <source>1  Put a clean, good unit in the socket. Photograph %1 to %2 different units.</source>
        <translation>1  把干净的良品放入测试座。拍摄 %1 至 %2 件不同的产品。</translation>
    </message>
    <message>
        <source>2  Compare them. A bad unit is pointed out, and left out.</source>
        <translation>2  比较样本。不良品会被指出并排除。</translation>
    </message>
    <message>
        <source>3  A QA engineer releases the version. Tests use it from then on.</source>
        <translation>3  由 QA 工程师发布该版本，此后的测试即使用它。</translation>
    </message>
    <message>
        <source>This unit cannot be a sample.</source>
        <translation>此产品不能作为样本。</translation>
    </message>
    <message>
        <source>Too few good samples are left. Photograph more units.</source>
        <translation>剩余的良品样本太少。请再拍摄几件产品。</translation>
    </message>
    <message>
        <source>Sample %1 differs from the others. Look at its picture before you store the version.</source>
        <translation>样本 %1 与其他样本不同。保存版本前请查看它的图像。</translation>
    </message>
    <message>
        <source>The samples agree. Store them as a new version.</source>
        <translation>各样本一致。请存为新版本。</translation>
    </message>
    <message>
        <source>Store the taught reference</source>
        <translation>保存示教基准</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>&amp;Why it is taught</source>
        <translation>示教原因(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Why it is withdrawn</source>
        <translation>撤销原因(&amp;W)</translation>
    </message>
    <message>
        <source>It is stored as version %1, for a QA engineer to release.</source>
        <translation>已存为版本 %1，等待 QA 工程师发布。</translation>
    </message>
    <message>
        <source>Photographed</source>
        <translation>已拍摄</translation>
    </message>
    <message>
        <source>No taught reference is in force for this module on this bench.</source>
        <translation>此模组在本测试台上没有生效的示教基准。</translation>
    </message>
    <message>
        <source>Tests of this module on this bench use version %1.</source>
        <translation>此模组在本测试台上的测试使用版本 %1。</translation>
    </message>
    <message>
        <source>Version %1, sample %2 (%3): %4</source>
        <translation>版本 %1，样本 %2（%3）：%4</translation>
    </message>
    <message>
        <source>Version %1 is released.</source>
        <translation>版本 %1 已发布。</translation>
    </message>
    <message>
        <source>Withdraw version %1</source>
        <translation>撤销版本 %1</translation>
    </message>
    <message>
        <source>Tests then use no taught reference, until another version is released.</source>
        <translation>此后的测试不使用示教基准，直到发布另一个版本。</translation>
    </message>
    <message>
        <source>Unproven: %1</source>
        <translation>未证实：%1</translation>
    </message>
    <message>
        <source>taught reference %1</source>
        <translation>示教基准 %1</translation>
    </message>
    <message>
        <source>Offer as a sample…</source>
        <translation>提交为样本…</translation>
    </message>
    <message>
        <source>Offer %1 as a sample</source>
        <translation>把 %1 提交为样本</translation>
    </message>
    <message>
        <source>Offer it</source>
        <translation>提交</translation>
    </message>
    <message>
        <source>Offer it if what the camera saw is usual for this module on this bench. It makes a new version of the taught reference, for a QA engineer to release.</source>
        <translation>如果相机所见对此模组在本测试台上属于正常现象，请提交。这会生成示教基准的新版本，等待 QA 工程师发布。</translation>
    </message>
    <message>
        <source>Changes to a recipe or a bench file, or samples for teaching, would be lost.</source>
        <translation>配方或测试台文件的修改，或示教用的样本，将会丢失。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Use the &amp;simulated bench</source>
        <translation>使用模拟测试台(&amp;S)</translation>
    </message>
    <message>
        <source>It needs no hardware, and its records are kept apart.</source>
        <translation>无需硬件，记录单独保存。</translation>
    </message>
    <message>
        <source>New bench with the USB &amp;fixture…</source>
        <translation>新建带 USB 治具的测试台(&amp;F)…</translation>
    </message>
    <message>
        <source>It starts as the reference bench. In the next step, remove what yours lacks.</source>
        <translation>以参考测试台为基础。请在下一步删去没有的部件。</translation>
    </message>
    <message>
        <source>New bench by &amp;hand…</source>
        <translation>新建手动测试台(&amp;H)…</translation>
    </message>
    <message>
        <source>A tester of your own, a multimeter and a loupe. The station asks, judges and records.</source>
        <translation>使用自备的测试架、万用表和放大镜。本工位负责提问、判定和记录。</translation>
    </message>
    <message>
        <source>Open a &amp;bench file…</source>
        <translation>打开测试台文件(&amp;B)…</translation>
    </message>
    <message>
        <source>Open a bench file</source>
        <translation>打开测试台文件</translation>
    </message>
    <message>
        <source>After a scan, &amp;wait for the foot switch. Set the switch to send F12.</source>
        <translation>扫码后等待脚踏开关。请将开关设为发送 F12。(&amp;W)</translation>
    </message>
    <message>
        <source>This station uses the simulated bench.</source>
        <translation>本工位使用模拟测试台。</translation>
    </message>
    <message>
        <source>This station uses the bench file %1.</source>
        <translation>本工位使用测试台文件 %1。</translation>
    </message>
    <message>
        <source>Its records are in %1.</source>
        <translation>记录保存在 %1。</translation>
    </message>
    <message>
        <source>&amp;Save the bench file</source>
        <translation>保存测试台文件(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;List the USB devices</source>
        <translation>列出 USB 设备(&amp;L)</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>检查情况</translation>
    </message>
    <message>
        <source>&amp;Check the bench</source>
        <translation>开始自检(&amp;C)</translation>
    </message>
    <message>
        <source>Take the module out of the socket. Each part is tried in turn, and one that fails says which wire to look at.</source>
        <translation>请从测试座取出模组。各部件将逐一检查，不通过时会指出该查哪根线。</translation>
    </message>
    <message>
        <source>&amp;Show the live picture</source>
        <translation>显示实时画面(&amp;S)</translation>
    </message>
    <message>
        <source>Put a good module in the socket. Turn the lens until the figure is highest, lock it, and choose Stop.</source>
        <translation>将良品模组放入测试座。转动镜头至数值最大后锁紧，再点“停止”。</translation>
    </message>
    <message>
        <source>&amp;Module</source>
        <translation>模组(&amp;M)</translation>
    </message>
    <message>
        <source>Without it, the camera reports no cd/m²</source>
        <translation>不填则相机不给出 cd/m²</translation>
    </message>
    <message>
        <source>A folder of pictures of a board with 9 × 6 inner corners, or nothing</source>
        <translation>棋盘格（9 × 6 内角点）图片所在的文件夹，可不填</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Choose any one of the chessboard&apos;s pictures</source>
        <translation>任选一张棋盘格图片</translation>
    </message>
    <message>
        <source>The target&apos;s &amp;luminance, cd/m²</source>
        <translation>标准光源的亮度，cd/m²(&amp;L)</translation>
    </message>
    <message>
        <source>The meter&apos;s uncertainty, %</source>
        <translation>亮度计的不确定度，%</translation>
    </message>
    <message>
        <source>Chessboard, for the lens</source>
        <translation>镜头校准用棋盘格</translation>
    </message>
    <message>
        <source>Days for which it holds</source>
        <translation>有效天数</translation>
    </message>
    <message>
        <source>&amp;Calibrate</source>
        <translation>校准(&amp;C)</translation>
    </message>
    <message>
        <source>Focus first. You need an evenly lit target that fills the view, and its luminance by a meter. The station says when to lay it in, and when to cover the lens.</source>
        <translation>请先对焦。需要一个充满视野的均匀标准光源，并用亮度计测出其亮度。何时放入光源、何时盖上镜头，按提示操作。</translation>
    </message>
    <message>
        <source>The simulated camera is always calibrated, so this is only an exercise.</source>
        <translation>模拟相机始终处于已校准状态，此处仅供练习。</translation>
    </message>
    <message>
        <source>The camera has no calibration.</source>
        <translation>相机尚未校准。</translation>
    </message>
    <message>
        <source>The calibration %1 holds until %2.</source>
        <translation>校准 %1 有效期至 %2。</translation>
    </message>
    <message>
        <source>The calibration %1 expired at %2.</source>
        <translation>校准 %1 已于 %2 过期。</translation>
    </message>
    <message>
        <source>Where to keep the bench file</source>
        <translation>测试台文件的保存位置</translation>
    </message>
    <message>
        <source>The file&apos;s name must end in %1.</source>
        <translation>文件名必须以 %1 结尾。</translation>
    </message>
    <message>
        <source>serial number %1</source>
        <translation>序列号 %1</translation>
    </message>
    <message>
        <source>No FT2232H and no USB instrument is plugged in.</source>
        <translation>未插入 FT2232H 或 USB 仪器。</translation>
    </message>
    <message>
        <source>Save the bench file</source>
        <translation>保存测试台文件</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>This takes a QA engineer.</source>
        <translation>此操作需要 QA 工程师权限。</translation>
    </message>
    <message>
        <source>The bench file is saved. The self-check comes next.</source>
        <translation>测试台文件已保存。下一步请自检。</translation>
    </message>
    <message>
        <source>Save the bench file first, in step 2.</source>
        <translation>请先在第 2 步保存测试台文件。</translation>
    </message>
    <message>
        <source>Every part that was tried works.</source>
        <translation>已检查的部件均正常。</translation>
    </message>
    <message>
        <source>The bench is not ready.</source>
        <translation>测试台未就绪。</translation>
    </message>
    <message>
        <source>Luminance</source>
        <translation>亮度</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>允差</translation>
    </message>
    <message>
        <source>The calibration is stored in %1.</source>
        <translation>校准已保存到 %1。</translation>
    </message>
    <message>
        <source>Sharpness</source>
        <translation>清晰度</translation>
    </message>
    <message>
        <source>The live picture appears here.</source>
        <translation>实时画面显示在此处。</translation>
    </message>
    <message>
        <source>The best so far is %1.</source>
        <translation>目前最佳值为 %1。</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>测试台</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模组</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>S&amp;how it</source>
        <translation>定位(&amp;H)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Choose one in the outline, or add one.</source>
        <translation>请在目录中选择一项，或添加一项。</translation>
    </message>
    <message>
        <source>There is none. Choose Add to make one.</source>
        <translation>暂无内容。点“添加”新建。</translation>
    </message>
    <message>
        <source>There is no mistake. A * in the outline marks what is assumed.</source>
        <translation>没有错误。目录中的 * 表示含有假定。</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>添加一行</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>When</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>&amp;New module from this one…</source>
        <translation>以此为基础新建模组(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Save as a revision…</source>
        <translation>另存为新版本(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Try on the simulated bench</source>
        <translation>在模拟测试台上试运行(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Replay stored tests, then release…</source>
        <translation>回放已存测试并发布(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Edit this revision</source>
        <translation>编辑此版本(&amp;E)</translation>
    </message>
    <message>
        <source>READY</source>
        <translation>就绪</translation>
    </message>
    <message>
        <source>A trial runs the recipe as it stands in the editor, and stores nothing.</source>
        <translation>试运行使用编辑器中当前的配方，不保存任何记录。</translation>
    </message>
    <message>
        <source>Simulated &amp;fault</source>
        <translation>模拟故障(&amp;F)</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>试运行</translation>
    </message>
    <message>
        <source>What this revision changed</source>
        <translation>此版本的修改</translation>
    </message>
    <message>
        <source>Re&amp;visions</source>
        <translation>版本(&amp;V)</translation>
    </message>
    <message>
        <source>In force, released by %1</source>
        <translation>现行，由 %1 发布</translation>
    </message>
    <message>
        <source>Released earlier</source>
        <translation>曾发布</translation>
    </message>
    <message>
        <source>Not released</source>
        <translation>未发布</translation>
    </message>
    <message>
        <source>New lots take revision %1.</source>
        <translation>新批使用版本 %1。</translation>
    </message>
    <message>
        <source>New lots take the shipped recipe.</source>
        <translation>新批使用自带配方。</translation>
    </message>
    <message>
        <source>It is not released yet.</source>
        <translation>尚未发布。</translation>
    </message>
    <message>
        <source>A new module, from a copy of %1</source>
        <translation>复制 %1 以新建模组</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Part &amp;number</source>
        <translation>料号(&amp;N)</translation>
    </message>
    <message>
        <source>Start from the module with the same controller. Then go down the outline with the vendor&apos;s specification beside you: every limit and clause is still the old module&apos;s.</source>
        <translation>请从控制器相同的模组开始，再对照供应商规格书按目录逐项核对：所有限值和条款仍是原模组的。</translation>
    </message>
    <message>
        <source>There is already a module of that name.</source>
        <translation>已有同名模组。</translation>
    </message>
    <message>
        <source>Save a revision of %1</source>
        <translation>保存 %1 的新版本</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <translation>原因(&amp;R)</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>修改内容</translation>
    </message>
    <message>
        <source>Revision %1 is saved. New lots take it once it is released.</source>
        <translation>版本 %1 已保存，发布后用于新批。</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>模拟</translation>
    </message>
    <message>
        <source>Replaying the stored tests. Esc stops it.</source>
        <translation>正在回放已存测试。按 Esc 停止。</translation>
    </message>
    <message>
        <source>Release revision %1 of %2</source>
        <translation>发布 %2 的版本 %1</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>发布</translation>
    </message>
    <message>
        <source>Stored units that would get another verdict: %1 of %2. No record changes, and open lots keep their recipe.</source>
        <translation>已存的 %2 件产品中，有 %1 件的判定会不同。记录不会改变，未关闭的批仍用原配方。</translation>
    </message>
    <message>
        <source>Lot</source>
        <translation>批</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>序列号</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>原判定</translation>
    </message>
    <message>
        <source>Would be</source>
        <translation>新判定</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>E&amp;dit (not saved)</source>
        <translation>编辑（未保存）(&amp;D)</translation>
    </message>
    <message>
        <source>E&amp;dit</source>
        <translation>编辑(&amp;D)</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>条款</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>缺陷等级</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>Requirement</source>
        <translation>要求</translation>
    </message>
    <message>
        <source>Viewing area</source>
        <translation>可视区</translation>
    </message>
    <message>
        <source>Power-up</source>
        <translation>上电</translation>
    </message>
    <message>
        <source>Power-down</source>
        <translation>下电</translation>
    </message>
    <message>
        <source>%1: type the number alone, with a point before any decimals.</source>
        <translation>%1：请只输入数字，小数点用“.”。</translation>
    </message>
    <message>
        <source>Judged by “%1”</source>
        <translation>按“%1”判定</translation>
    </message>
    <message>
        <source>%1 allowed</source>
        <translation>允许 %1 个</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>不计</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>不允许</translation>
    </message>
    <message>
        <source>O&amp;pen it</source>
        <translation>打开(&amp;P)</translation>
    </message>
    <message>
        <source>No program is set up to open %1.</source>
        <translation>没有可打开 %1 的程序。</translation>
    </message>
    <message>
        <source>Stopping. A module that is on is powered down first.</source>
        <translation>正在停止。已上电的模组会先下电。</translation>
    </message>
    <message>
        <source>It is in %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>正在生成报告…</translation>
    </message>
    <message>
        <source>Export the lot&apos;s report</source>
        <translation>导出批报告</translation>
    </message>
    <message>
        <source>QA engineer</source>
        <translation>QA 工程师</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Who is at the bench?</source>
        <translation>请登录本工位</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>Your n&amp;ame</source>
        <translation>姓名(&amp;A)</translation>
    </message>
    <message>
        <source>There are no accounts, so the name is not checked.</source>
        <translation>尚未建立账户，不核对姓名。</translation>
    </message>
    <message>
        <source>Scan your badge, or give your name and PIN.</source>
        <translation>请扫描工牌，或输入姓名和 PIN 码。</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN 码</translation>
    </message>
    <message>
        <source>Badge</source>
        <translation>工牌</translation>
    </message>
    <message>
        <source>Set by</source>
        <translation>设置人</translation>
    </message>
    <message>
        <source>&amp;Change…</source>
        <translation>修改(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>删除(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Add a person…</source>
        <translation>添加人员(&amp;A)…</translation>
    </message>
    <message>
        <source>People</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>no</source>
        <translation>无</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>有</translation>
    </message>
    <message>
        <source>There are no accounts, so anyone may do anything. The first account is a QA engineer&apos;s.</source>
        <translation>尚未建立账户，任何人都可执行所有操作。第一个账户须为 QA 工程师。</translation>
    </message>
    <message>
        <source>Everyone signs in to test. It takes a QA engineer to release a recipe, override a verdict, change a bench file or manage accounts.</source>
        <translation>所有人须登录后才能测试。发布配方、改判、修改测试台文件和管理账户需要 QA 工程师权限。</translation>
    </message>
    <message>
        <source>Change an account</source>
        <translation>修改账户</translation>
    </message>
    <message>
        <source>Add a person</source>
        <translation>添加人员</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>姓名(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Role</source>
        <translation>角色(&amp;R)</translation>
    </message>
    <message>
        <source>New &amp;PIN</source>
        <translation>新 PIN 码(&amp;P)</translation>
    </message>
    <message>
        <source>The same again</source>
        <translation>再输一次</translation>
    </message>
    <message>
        <source>Their badge</source>
        <translation>工牌</translation>
    </message>
    <message>
        <source>The PIN and the badge that you give here replace both old ones.</source>
        <translation>此处填写的 PIN 码和工牌将同时替换原有的两项。</translation>
    </message>
    <message>
        <source>The two PINs differ.</source>
        <translation>两次输入的 PIN 码不一致。</translation>
    </message>
    <message>
        <source>There is already an account of that name.</source>
        <translation>已有同名账户。</translation>
    </message>
    <message>
        <source>Remove the account of %1?</source>
        <translation>删除 %1 的账户？</translation>
    </message>
    <message>
        <source>Which module is the capture of?</source>
        <translation>这组采图属于哪个模组？</translation>
    </message>
    <message>
        <source>Inspect it</source>
        <translation>检验</translation>
    </message>
    <message>
        <source>Judge a photograph</source>
        <translation>判定照片</translation>
    </message>
    <message>
        <source>The region&apos;s &amp;width, mm</source>
        <translation>区域宽度，mm(&amp;W)</translation>
    </message>
    <message>
        <source>That of the module&apos;s viewing area</source>
        <translation>默认为模组可视区的宽度</translation>
    </message>
    <message>
        <source>Drag a box over the viewing area. Without one, the whole photograph stands for it.</source>
        <translation>请拖出方框框住可视区。不画框则以整张照片为可视区。</translation>
    </message>
    <message>
        <source>If the glass is seen at a slant, drag the box&apos;s corners onto its corners.</source>
        <translation>如果玻璃是斜着拍的，再把方框的四个角拖到可视区的四个角上。</translation>
    </message>
    <message>
        <source>&amp;Sensitivity</source>
        <translation>灵敏度(&amp;S)</translation>
    </message>
    <message>
        <source>As the recipe says</source>
        <translation>按配方设定</translation>
    </message>
    <message>
        <source>Only bold marks</source>
        <translation>只找明显的痕迹</translation>
    </message>
    <message>
        <source>Faint marks too</source>
        <translation>也找较淡的痕迹</translation>
    </message>
    <message>
        <source>Width, mm</source>
        <translation>宽度，mm</translation>
    </message>
    <message>
        <source>“%1” is no date. Type the year, the month and the day, as in 2026-03-31.</source>
        <translation>“%1”不是日期。请按年、月、日输入，如 2026-03-31。</translation>
    </message>
    <message>
        <source>Lot and serial</source>
        <translation>批与序列号</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>What</source>
        <translation>事项</translation>
    </message>
    <message>
        <source>O&amp;verride…</source>
        <translation>改判(&amp;V)…</translation>
    </message>
    <message>
        <source>Lot &amp;report…</source>
        <translation>批报告(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Export list…</source>
        <translation>导出列表(&amp;E)…</translation>
    </message>
    <message>
        <source>Or its start</source>
        <translation>可只输开头</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Power traces</source>
        <translation>电源波形</translation>
    </message>
    <message>
        <source>The unit&apos;s history</source>
        <translation>产品履历</translation>
    </message>
    <message>
        <source>&amp;Serial</source>
        <translation>序列号(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Lot</source>
        <translation>批(&amp;L)</translation>
    </message>
    <message>
        <source>S&amp;upplier</source>
        <translation>供应商(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>从(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;to</source>
        <translation>至(&amp;T)</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Open a p&amp;hoto…</source>
        <translation>打开照片(&amp;H)…</translation>
    </message>
    <message>
        <source>Open a &amp;capture…</source>
        <translation>打开采图(&amp;C)…</translation>
    </message>
    <message>
        <source>The latest %1 tests. Narrow the search to see others.</source>
        <translation>仅显示最近 %1 次测试。要查看其他测试，请缩小范围。</translation>
    </message>
    <message>
        <source>Tests found: %1</source>
        <translation>找到 %1 次测试</translation>
    </message>
    <message>
        <source>NONE</source>
        <translation>无记录</translation>
    </message>
    <message>
        <source>No stored test fits this search.</source>
        <translation>没有符合条件的测试记录。</translation>
    </message>
    <message>
        <source>%1: no meter watched the rails</source>
        <translation>%1：没有电流表监测电源轨</translation>
    </message>
    <message>
        <source>ms from the start of the test</source>
        <translation>测试开始后的时间，ms</translation>
    </message>
    <message>
        <source>Tested: %1</source>
        <translation>测试：%1</translation>
    </message>
    <message>
        <source>Override the verdict on %1</source>
        <translation>改判 %1</translation>
    </message>
    <message>
        <source>Record the override</source>
        <translation>记录改判</translation>
    </message>
    <message>
        <source>&amp;Verdict</source>
        <translation>判定(&amp;V)</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>请选择</translation>
    </message>
    <message>
        <source>Choose whether the unit passes or fails.</source>
        <translation>请选择该产品合格还是不合格。</translation>
    </message>
    <message>
        <source>Export every test that fits the search</source>
        <translation>导出所有符合条件的测试</translation>
    </message>
    <message>
        <source>Open a capture</source>
        <translation>打开采图</translation>
    </message>
    <message>
        <source>Captures</source>
        <translation>采图</translation>
    </message>
    <message>
        <source>Open a photograph</source>
        <translation>打开照片</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>TESTING</source>
        <translation>测试中</translation>
    </message>
    <message>
        <source>No bench is set up on this computer yet.</source>
        <translation>本机尚未设置测试台。</translation>
    </message>
    <message>
        <source>The bench that was used last cannot be opened: %1</source>
        <translation>无法打开上次使用的测试台：%1</translation>
    </message>
    <message>
        <source>lcmqa station: simulated bench</source>
        <translation>lcmqa 检验工位：模拟测试台</translation>
    </message>
    <message>
        <source>lcmqa station</source>
        <translation>lcmqa 检验工位</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>配方</translation>
    </message>
    <message>
        <source>Operator: %1</source>
        <translation>操作员：%1</translation>
    </message>
    <message>
        <source>Welcome to lcmqa</source>
        <translation>欢迎使用 lcmqa</translation>
    </message>
    <message>
        <source>&amp;Try the simulated bench</source>
        <translation>试用模拟测试台(&amp;T)</translation>
    </message>
    <message>
        <source>The simulated bench needs no hardware. It comes with a demonstration lot of good and bad units. Its results are marked as simulated, and are kept apart from real ones.</source>
        <translation>模拟测试台无需硬件，自带一个含良品和不良品的演示批。其结果标为模拟，与真实结果分开保存。</translation>
    </message>
    <message>
        <source>&amp;Set up a bench</source>
        <translation>设置测试台(&amp;S)</translation>
    </message>
    <message>
        <source>Look the unit over. Press Enter if it is clean, or first tick each fault with Space.</source>
        <translation>请检查产品外观。无不良按 Enter；有不良先用空格键逐项勾选。</translation>
    </message>
    <message>
        <source>Fault in</source>
        <translation>不良项目</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Once a lot: %1</source>
        <translation>每批一次：%1</translation>
    </message>
    <message>
        <source>A chip&apos;s sizes are typed but not taken. Press Enter in them, or empty them.</source>
        <translation>崩边尺寸已输入但未确认。请在输入框中按 Enter，或将其清空。</translation>
    </message>
    <message>
        <source>What was typed or scanned is ignored, and so is the Enter that ends it.</source>
        <translation>刚才键入或扫入的内容及其末尾的 Enter 已被忽略。</translation>
    </message>
    <message>
        <source>The unit is clean (Enter)</source>
        <translation>外观无不良（Enter）</translation>
    </message>
    <message>
        <source>Record what is ticked (Enter)</source>
        <translation>记录勾选项（Enter）</translation>
    </message>
    <message>
        <source>For a chip in the glass, choose its row and press Space. Its sizes are then judged by the vendor&apos;s formula.</source>
        <translation>玻璃有崩边或崩角时，选中该行并按空格键，其尺寸将按供应商的公式判定。</translation>
    </message>
    <message>
        <source>A long side</source>
        <translation>长边</translation>
    </message>
    <message>
        <source>A short side</source>
        <translation>短边</translation>
    </message>
    <message>
        <source>x, along the edge, mm</source>
        <translation>x，沿边长度，mm</translation>
    </message>
    <message>
        <source>y, in from the edge, mm</source>
        <translation>y，向内宽度，mm</translation>
    </message>
    <message>
        <source>z, through the glass, mm</source>
        <translation>z，厚度方向深度，mm</translation>
    </message>
    <message>
        <source>It lies on</source>
        <translation>所在边</translation>
    </message>
    <message>
        <source>None is allowed.</source>
        <translation>不允许。</translation>
    </message>
    <message>
        <source>Allowed: %1</source>
        <translation>允许：%1</translation>
    </message>
    <message>
        <source>or: </source>
        <translation>或：</translation>
    </message>
    <message>
        <source>New lot</source>
        <translation>新建批</translation>
    </message>
    <message>
        <source>Open the lot</source>
        <translation>建批</translation>
    </message>
    <message>
        <source>&amp;Profile</source>
        <translation>检验方案(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Units in the lot</source>
        <translation>批量(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Supplier</source>
        <translation>供应商(&amp;S)</translation>
    </message>
    <message>
        <source>revision %1</source>
        <translation>版本 %1</translation>
    </message>
    <message>
        <source>It is not decided yet. Closing it now abandons it, and it can never be accepted.</source>
        <translation>该批尚未判定。现在关闭即作废，此后不能再接收。</translation>
    </message>
    <message>
        <source>It is accepted. Closing it makes that final, and it takes no more units.</source>
        <translation>该批已接收。关闭后即为最终结果，不能再加测产品。</translation>
    </message>
    <message>
        <source>It is rejected. Closing it makes that final, and it takes no more units.</source>
        <translation>该批已拒收。关闭后即为最终结果，不能再加测产品。</translation>
    </message>
    <message>
        <source>Close lot %1?</source>
        <translation>关闭批 %1？</translation>
    </message>
    <message>
        <source>&amp;Abandon the lot</source>
        <translation>作废该批(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Close the lot</source>
        <translation>关闭该批(&amp;C)</translation>
    </message>
    <message>
        <source>Add a missed defect</source>
        <translation>补录漏检缺陷</translation>
    </message>
    <message>
        <source>These sizes are those of the box. Correct them from the ruler or the loupe. The defect is recorded under your name, and can only make the verdict worse.</source>
        <translation>以下是所画方框的尺寸，请按标尺或放大镜的读数修正。该缺陷将记在您的名下，且只会使判定更严。</translation>
    </message>
    <message>
        <source>&amp;Units, the latest first</source>
        <translation>产品（最新在前）(&amp;U)</translation>
    </message>
    <message>
        <source>Major</source>
        <translation>严重</translation>
    </message>
    <message>
        <source>Minor</source>
        <translation>轻微</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Lot not decided</source>
        <translation>批未判定</translation>
    </message>
    <message>
        <source>Lot accepted</source>
        <translation>批接收</translation>
    </message>
    <message>
        <source>Lot rejected</source>
        <translation>批拒收</translation>
    </message>
    <message>
        <source>Lot abandoned</source>
        <translation>批作废</translation>
    </message>
    <message>
        <source>The test asks</source>
        <translation>测试提问</translation>
    </message>
    <message>
        <source>Stop the test (Esc)</source>
        <translation>停止测试（Esc）</translation>
    </message>
    <message>
        <source>Leave for &amp;review</source>
        <translation>留待复判(&amp;R)</translation>
    </message>
    <message>
        <source>The reading, in %1</source>
        <translation>读数，单位 %1</translation>
    </message>
    <message>
        <source>Record in %1 (Enter)</source>
        <translation>按 %1 记录（Enter）</translation>
    </message>
    <message>
        <source>Record (Enter)</source>
        <translation>记录（Enter）</translation>
    </message>
    <message>
        <source>Type a whole number.</source>
        <translation>请输入整数。</translation>
    </message>
    <message>
        <source>Yes (Alt+Y)</source>
        <translation>是（Alt+Y）</translation>
    </message>
    <message>
        <source>No (Alt+N)</source>
        <translation>否（Alt+N）</translation>
    </message>
    <message>
        <source>Measure each mark with the loupe, and press Enter. After the last one, press Enter again.</source>
        <translation>用放大镜测量每处缺陷并按 Enter。全部录完后再按一次 Enter。</translation>
    </message>
    <message>
        <source>Marks given</source>
        <translation>已录入的缺陷</translation>
    </message>
    <message>
        <source>&amp;Take the last one back</source>
        <translation>撤回上一条(&amp;T)</translation>
    </message>
    <message>
        <source>Size, with its uncertainty</source>
        <translation>尺寸及其不确定度</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>待复判</translation>
    </message>
    <message>
        <source>&amp;Accept</source>
        <translation>判合格(&amp;A)</translation>
    </message>
    <message>
        <source>Clean and re&amp;take</source>
        <translation>清洁后重拍(&amp;T)</translation>
    </message>
    <message>
        <source>Later (Esc)</source>
        <translation>稍后（Esc）</translation>
    </message>
    <message>
        <source>Drag across the defect to measure it. The wheel zooms, and the right button moves the picture.</source>
        <translation>在缺陷上拖动即可测量。滚轮缩放，右键移动画面。</translation>
    </message>
    <message>
        <source>Re&amp;mark</source>
        <translation>备注(&amp;M)</translation>
    </message>
    <message>
        <source>Unit %1, doubt %2 of %3: %4</source>
        <translation>产品 %1，疑点 %2/%3：%4</translation>
    </message>
    <message>
        <source>&amp;New lot…</source>
        <translation>新建批(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Close lot…</source>
        <translation>关闭批(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Export report…</source>
        <translation>导出报告(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>测试(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Review…</source>
        <translation>复判(&amp;R)…</translation>
    </message>
    <message>
        <source>The last unit, %1, passed</source>
        <translation>上一件 %1 合格</translation>
    </message>
    <message>
        <source>Put a unit in the fixture, and scan its serial.</source>
        <translation>请将产品放入治具，并扫描序列号。</translation>
    </message>
    <message>
        <source>This is a demonstration lot. Press Enter to test each of its first six units: one has a spot, one needs a review, and one has a missing line.</source>
        <translation>这是演示批。按 Enter 逐一测试前六件：一件有点状缺陷，一件需要复判，一件缺线。</translation>
    </message>
    <message>
        <source>lot of %1</source>
        <translation>批量 %1</translation>
    </message>
    <message>
        <source>profile %1</source>
        <translation>检验方案 %1</translation>
    </message>
    <message>
        <source>closed</source>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>NO LOT</source>
        <translation>未选批</translation>
    </message>
    <message>
        <source>Scan a lot&apos;s label, or choose New lot.</source>
        <translation>请扫描批标签，或点“新建批”。</translation>
    </message>
    <message>
        <source>CLOSED</source>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>This lot takes no more units. Export its report, choose a unit to see it again, or scan the next lot.</source>
        <translation>该批不能再加测产品。可导出报告、选择产品查看，或扫描下一批。</translation>
    </message>
    <message>
        <source>REPEAT</source>
        <translation>重复</translation>
    </message>
    <message>
        <source>YOUR TURN</source>
        <translation>请操作</translation>
    </message>
    <message>
        <source>Put the unit in, and press the foot switch.</source>
        <translation>请放入产品，并踩下脚踏开关。</translation>
    </message>
    <message>
        <source>The lot is now rejected. Close it with Alt+C, and export its report with Alt+E.</source>
        <translation>该批已拒收。按 Alt+C 关闭，按 Alt+E 导出报告。</translation>
    </message>
    <message>
        <source>The lot is now accepted. Close it with Alt+C, and export its report with Alt+E.</source>
        <translation>该批已接收。按 Alt+C 关闭，按 Alt+E 导出报告。</translation>
    </message>
    <message>
        <source>Clean the unit, put it back, and start the test.</source>
        <translation>请清洁产品，放回后开始测试。</translation>
    </message>
    <message>
        <source>Scan or type, then Enter</source>
        <translation>扫描或输入后按 Enter</translation>
    </message>
    <message>
        <source>Scan a lot&apos;s label</source>
        <translation>扫描批标签</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>类型(&amp;K)</translation>
    </message>
    <message>
        <source>From the first dot, to the right, mm</source>
        <translation>距第一个像素向右，mm</translation>
    </message>
    <message>
        <source>And down, mm</source>
        <translation>向下，mm</translation>
    </message>
    <message>
        <source>Length, mm</source>
        <translation>长度，mm</translation>
    </message>
    <message>
        <source>Row, from 0</source>
        <translation>行（从 0 起）</translation>
    </message>
    <message>
        <source>Column, from 0</source>
        <translation>列（从 0 起）</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Active area</source>
        <translation>有效显示区</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>已记录</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>已豁免</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>异常</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>测量值</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>%1 defect</source>
        <translation>%1缺陷</translation>
    </message>
    <message>
        <source>not judged, not counted</source>
        <translation>未判定，不计入</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>标尺</translation>
    </message>
    <message>
        <source>A&amp;dd defect</source>
        <translation>补录缺陷(&amp;D)</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>缺陷</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适应窗口</translation>
    </message>
    <message>
        <source>The unit&apos;s picture appears here.</source>
        <translation>产品画面显示在此处。</translation>
    </message>
    <message>
        <source>Esc stops the test.</source>
        <translation>按 Esc 停止测试。</translation>
    </message>
    <message>
        <source>No picture was taken.</source>
        <translation>未拍摄画面。</translation>
    </message>
    <message>
        <source>A map: no picture was taken</source>
        <translation>示意图：未拍摄画面</translation>
    </message>
    <message>
        <source>Overview, with close-ups</source>
        <translation>全图及局部放大</translation>
    </message>
    <message>
        <source>In doubt</source>
        <translation>存疑</translation>
    </message>
    <message>
        <source>not stored</source>
        <translation>未保存</translation>
    </message>
    <message>
        <source>This test gave “%1”. In the lot, another test of the unit counts, as “%2”.</source>
        <translation>本次测试结果为“%1”。该批以此产品的另一次测试为准，结果为“%2”。</translation>
    </message>
    <message>
        <source>This frame can no longer be read</source>
        <translation>此帧已无法读取</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>&amp;Badge</source>
        <translation>工牌(&amp;B)</translation>
    </message>
    <message>
        <source>Or your n&amp;ame</source>
        <translation>或输入姓名(&amp;A)</translation>
    </message>
    <message>
        <source>And your P&amp;IN</source>
        <translation>及 PIN 码(&amp;I)</translation>
    </message>
    <message>
        <source>Changes are not saved</source>
        <translation>修改尚未保存</translation>
    </message>
    <message>
        <source>&amp;Discard them</source>
        <translation>放弃修改(&amp;D)</translation>
    </message>
    <message>
        <source>None: a good unit</source>
        <translation>无（良品）</translation>
    </message>
    <message>
        <source>A spot</source>
        <translation>点状缺陷</translation>
    </message>
    <message>
        <source>A missing line</source>
        <translation>缺线</translation>
    </message>
    <message>
        <source>No display</source>
        <translation>无显示</translation>
    </message>
    <message>
        <source>A shorted supply</source>
        <translation>电源短路</translation>
    </message>
    <message>
        <source>An open backlight</source>
        <translation>背光开路</translation>
    </message>
    <message>
        <source>Too much current</source>
        <translation>电流过大</translation>
    </message>
    <message>
        <source>The adapter is unplugged</source>
        <translation>适配器被拔出</translation>
    </message>
    <message>
        <source>A stale camera frame</source>
        <translation>相机画面未更新</translation>
    </message>
    <message>
        <source>A spot at the limit</source>
        <translation>临界点状缺陷</translation>
    </message>
    <message>
        <source>A weak column</source>
        <translation>一列显示偏淡</translation>
    </message>
    <message>
        <source>Half of the panel is faded</source>
        <translation>半屏显示偏淡</translation>
    </message>
    <message>
        <source>A dead LED</source>
        <translation>一颗 LED 不亮</translation>
    </message>
    <message>
        <source>The picture freezes</source>
        <translation>画面卡死</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>Sign in first, with Alt+O.</source>
        <translation>请先按 Alt+O 登录。</translation>
    </message>
    <message>
        <source>Plant: in step</source>
        <translation>工厂库：已同步</translation>
    </message>
    <message>
        <source>Plant: offline</source>
        <translation>工厂库：离线</translation>
    </message>
    <message>
        <source>Plant: see F8</source>
        <translation>工厂库：请按 F8 查看</translation>
    </message>
    <message>
        <source>Calibrate the camera</source>
        <translation>校准相机</translation>
    </message>
    <message>
        <source>That file is already there, and is not overwritten. Open it, or give another name.</source>
        <translation>该文件已存在，不会被覆盖。请打开它，或另取文件名。</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Your unsaved changes go into the copy, and not into this module.</source>
        <translation>未保存的修改将写入副本，而不写入此模组。</translation>
    </message>
    <message>
        <source>New steps, checklist answers and chips cannot be replayed.</source>
        <translation>新增步骤、检查表的回答和崩边无法回放。</translation>
    </message>
    <message>
        <source>The editor&apos;s unsaved changes are not in this revision.</source>
        <translation>此版本不含编辑器中未保存的修改。</translation>
    </message>
    <message>
        <source>The room</source>
        <translation>环境条件</translation>
    </message>
    <message>
        <source>Packing</source>
        <translation>包装</translation>
    </message>
    <message>
        <source>The room&apos;s temperature and humidity</source>
        <translation>环境温湿度</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>&amp;Temperature, °C</source>
        <translation>温度，°C(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Humidity, % RH</source>
        <translation>湿度，% RH(&amp;H)</translation>
    </message>
    <message>
        <source>The vendor asks for %1.</source>
        <translation>供应商要求 %1。</translation>
    </message>
    <message>
        <source>What becomes of lot %1?</source>
        <translation>如何处置批 %1？</translation>
    </message>
    <message>
        <source>&amp;Disposition</source>
        <translation>处置(&amp;D)</translation>
    </message>
    <message>
        <source>Accept it</source>
        <translation>接收入库</translation>
    </message>
    <message>
        <source>Return it to the supplier</source>
        <translation>退货</translation>
    </message>
    <message>
        <source>Sort it</source>
        <translation>挑选</translation>
    </message>
    <message>
        <source>Use it by concession</source>
        <translation>让步接收（特采）</translation>
    </message>
    <message>
        <source>Anything but accepting an accepted lot takes a QA engineer.</source>
        <translation>除已接收批的入库外，其他处置均需要 QA 工程师权限。</translation>
    </message>
    <message>
        <source>Choose what becomes of the lot.</source>
        <translation>请选择该批的处置方式。</translation>
    </message>
    <message>
        <source>New gauge R&amp;R study</source>
        <translation>新建量具 R&amp;R 研究</translation>
    </message>
    <message>
        <source>New reliability study</source>
        <translation>新建可靠性试验</translation>
    </message>
    <message>
        <source>Open the study</source>
        <translation>建立研究</translation>
    </message>
    <message>
        <source>&amp;Stress</source>
        <translation>试验项目(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>样品数(&amp;U)</translation>
    </message>
    <message>
        <source>The usual number</source>
        <translation>默认数量</translation>
    </message>
    <message>
        <source>Each operator tests every part at least twice, and takes it out in between.</source>
        <translation>每位评价人对每个零件至少测两次，两次之间须取出重放。</translation>
    </message>
    <message>
        <source>Test each unit before the stress, and again after it.</source>
        <translation>每件产品在试验前后各测一次。</translation>
    </message>
    <message>
        <source>&amp;Test its units</source>
        <translation>测试其产品(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Room…</source>
        <translation>温湿度(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Disposition…</source>
        <translation>处置(&amp;D)…</translation>
    </message>
    <message>
        <source>P&amp;ick list…</source>
        <translation>抽样清单(&amp;I)…</translation>
    </message>
    <message>
        <source>Supplier &amp;claim…</source>
        <translation>供应商索赔单(&amp;C)…</translation>
    </message>
    <message>
        <source>Lots</source>
        <translation>批</translation>
    </message>
    <message>
        <source>Gauge R&amp;R studies</source>
        <translation>量具 R&amp;R 研究</translation>
    </message>
    <message>
        <source>Reliability studies</source>
        <translation>可靠性试验</translation>
    </message>
    <message>
        <source>Part of a name</source>
        <translation>名称的一部分</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>新建(&amp;N)…</translation>
    </message>
    <message>
        <source>There is none. Choose New to open one.</source>
        <translation>暂无内容。点“新建”建立。</translation>
    </message>
    <message>
        <source>Export the pick list</source>
        <translation>导出抽样清单</translation>
    </message>
    <message>
        <source>Export the claim to the supplier</source>
        <translation>导出供应商索赔单</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心线</translation>
    </message>
    <message>
        <source>Control limits</source>
        <translation>控制限</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>失控信号</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数据个数</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>均值</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>失控信号</translation>
    </message>
    <message>
        <source>Approve &amp;reduced inspection…</source>
        <translation>批准放宽检验(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;End reduced inspection…</source>
        <translation>终止放宽检验(&amp;E)…</translation>
    </message>
    <message>
        <source>Re&amp;sume inspection…</source>
        <translation>恢复检验(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Yield and capability</source>
        <translation>良率与过程能力(&amp;Y)</translation>
    </message>
    <message>
        <source>The &amp;next lot&apos;s inspection</source>
        <translation>下一批的检验严格度(&amp;N)</translation>
    </message>
    <message>
        <source>Newest &amp;lots to include</source>
        <translation>纳入最近的批数(&amp;L)</translation>
    </message>
    <message>
        <source>discontinued</source>
        <translation>暂停检验</translation>
    </message>
    <message>
        <source>None of these lots has a unit with a verdict.</source>
        <translation>这些批中没有已判定的产品。</translation>
    </message>
    <message>
        <source>First-pass yield %1%: %2 of %3 units. The 95% interval is %4 to %5%.</source>
        <translation>一次合格率 %1%：%3 件中 %2 件合格。95% 置信区间为 %4 至 %5%。</translation>
    </message>
    <message>
        <source>Failed units, lot by lot</source>
        <translation>各批不合格品率</translation>
    </message>
    <message>
        <source>Lots, the oldest first</source>
        <translation>批（最早在前）</translation>
    </message>
    <message>
        <source>The latest signal is at %1: %2</source>
        <translation>最近的失控信号在 %1：%2</translation>
    </message>
    <message>
        <source>Units, in the order tested</source>
        <translation>产品（按测试顺序）</translation>
    </message>
    <message>
        <source>Moving range</source>
        <translation>移动极差</translation>
    </message>
    <message>
        <source>An index from fewer than %1 values is only a rough guide.</source>
        <translation>数据少于 %1 个时，指数仅供参考。</translation>
    </message>
    <message>
        <source>Under MIL-STD-105E, first check the limit numbers of its Table VIII, which this program does not hold.</source>
        <translation>按 MIL-STD-105E，请先核对其表 VIII 的界限数；本程序不含该表。</translation>
    </message>
    <message>
        <source>Reas&amp;on</source>
        <translation>原因(&amp;O)</translation>
    </message>
    <message>
        <source>Lan&amp;guage:</source>
        <translation>语言(&amp;G)：</translation>
    </message>
    <message>
        <source>Its audit hash is %1.</source>
        <translation>其封存码为 %1。</translation>
    </message>
    <message>
        <source>Captures left out: %1.</source>
        <translation>未包含的采图：%1 组。</translation>
    </message>
    <message>
        <source>&amp;Sync now</source>
        <translation>立即同步(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Leave the plant…</source>
        <translation>退出工厂库(&amp;L)…</translation>
    </message>
    <message>
        <source>An audit hash from an earlier report, if you have one</source>
        <translation>以往报告上的封存码，可不填</translation>
    </message>
    <message>
        <source>This bench&apos;s records</source>
        <translation>本测试台的记录</translation>
    </message>
    <message>
        <source>&amp;Verify</source>
        <translation>校验(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>备份(&amp;B)…</translation>
    </message>
    <message>
        <source>&amp;Restore a backup…</source>
        <translation>恢复备份(&amp;R)…</translation>
    </message>
    <message>
        <source>The plant</source>
        <translation>工厂库</translation>
    </message>
    <message>
        <source>&amp;Join a plant…</source>
        <translation>加入工厂库(&amp;J)…</translation>
    </message>
    <message>
        <source>Entries: %1. The audit hash %2 stands for all of them: note it elsewhere, and it proves them later.</source>
        <translation>共 %1 条记录。封存码 %2 涵盖全部记录：请另行抄存，日后可凭它验证。</translation>
    </message>
    <message>
        <source>This bench works on its own. A plant shares lots, recipes and supplier history between benches.</source>
        <translation>本测试台独立工作。工厂库可让各测试台共享批、配方和供应商质量记录。</translation>
    </message>
    <message>
        <source>Last sync: %1. Entries to send: %2.</source>
        <translation>上次同步：%1。待发送：%2 条。</translation>
    </message>
    <message>
        <source>Every record is as it was stored.</source>
        <translation>所有记录均与保存时一致。</translation>
    </message>
    <message>
        <source>The records are not as they were stored. Keep this file, and compare it with a backup.</source>
        <translation>记录与保存时不一致。请保留此文件，并与备份比对。</translation>
    </message>
    <message>
        <source>Working. Esc stops it.</source>
        <translation>正在处理。按 Esc 停止。</translation>
    </message>
    <message>
        <source>A new file for the backup</source>
        <translation>备份到新文件</translation>
    </message>
    <message>
        <source>The backup to restore</source>
        <translation>要恢复的备份</translation>
    </message>
    <message>
        <source>A new file for the restored records</source>
        <translation>恢复到新文件</translation>
    </message>
    <message>
        <source>To work from it, start the station with --db and that file.</source>
        <translation>如需使用，请在启动工位时用 --db 指定该文件。</translation>
    </message>
    <message>
        <source>Join a plant</source>
        <translation>加入工厂库</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>加入</translation>
    </message>
    <message>
        <source>PostgreSQL &amp;server</source>
        <translation>PostgreSQL 服务器(&amp;S)</translation>
    </message>
    <message>
        <source>Give no password here. It belongs in the file ~/.pgpass.</source>
        <translation>请勿在此填写密码。密码应写在 ~/.pgpass 文件中。</translation>
    </message>
    <message>
        <source>Entries sent: %1. Received: %2.</source>
        <translation>已发送 %1 条，已接收 %2 条。</translation>
    </message>
    <message>
        <source>Leave the plant?</source>
        <translation>退出工厂库？</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>The records stay, here and there, but no more are exchanged.</source>
        <translation>两边的记录都会保留，但不再交换。</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>数据</translation>
    </message>
    <message>
        <source>SIMULATED BENCH</source>
        <translation>模拟测试台</translation>
    </message>
    <message>
        <source>Change the bench</source>
        <translation>更改测试台</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Enter takes the sizes. On the row, Space adds another chip, and Delete takes them back.</source>
        <translation>按 Enter 确认尺寸。在该行上按空格键再添加一处崩边，按 Delete 撤回。</translation>
    </message>
    <message>
        <source>Purchase &amp;order</source>
        <translation>采购订单(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Date code</source>
        <translation>生产周期码(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Resubmits lot</source>
        <translation>再提交的原批(&amp;R)</translation>
    </message>
    <message>
        <source>units a tray</source>
        <translation>件/盘</translation>
    </message>
    <message>
        <source>trays a box</source>
        <translation>盘/箱</translation>
    </message>
    <message>
        <source>If these units were rejected before</source>
        <translation>这些产品曾被拒收时填写</translation>
    </message>
    <message>
        <source>Test &amp;every unit, in place of a sample</source>
        <translation>全检，不抽样(&amp;E)</translation>
    </message>
    <message>
        <source>A study that is closed takes no more tests.</source>
        <translation>研究关闭后不能再加测。</translation>
    </message>
    <message>
        <source>&amp;Add and judge it</source>
        <translation>补录并判定(&amp;A)</translation>
    </message>
    <message>
        <source>%1, %2: %3 of %4 tested</source>
        <translation>%1，%2：已检 %3/%4</translation>
    </message>
    <message>
        <source>%1 defective</source>
        <translation>不合格 %1</translation>
    </message>
    <message>
        <source>%1 defective, of %2 allowed</source>
        <translation>不合格 %1，允许 %2</translation>
    </message>
    <message>
        <source>Gauge R&amp;R study</source>
        <translation>量具 R&amp;R 研究</translation>
    </message>
    <message>
        <source>Its results are under Lots.</source>
        <translation>结果见“批”页面。</translation>
    </message>
    <message>
        <source>What you have entered would be lost. Record it, or take it back first.</source>
        <translation>已输入的内容将会丢失。请先记录或撤回。</translation>
    </message>
    <message>
        <source>That looks like a scanned serial. Type the reading.</source>
        <translation>这像是扫入的序列号。请键入读数。</translation>
    </message>
    <message>
        <source>Re&amp;ject, as %1</source>
        <translation>判为不合格（%1）(&amp;J)</translation>
    </message>
    <message>
        <source>before the stress</source>
        <translation>试验前</translation>
    </message>
    <message>
        <source>after the stress</source>
        <translation>试验后</translation>
    </message>
    <message>
        <source>CHECK</source>
        <translation>点检</translation>
    </message>
    <message>
        <source>Put a sample in the fixture, and scan its serial.</source>
        <translation>请将样件放入治具，并扫描序列号。</translation>
    </message>
    <message>
        <source>NOT TESTED</source>
        <translation>未测试</translation>
    </message>
    <message>
        <source>Nothing was stored. The message above says why.</source>
        <translation>未保存任何内容。原因见上方提示。</translation>
    </message>
    <message>
        <source>Every reference sample is confirmed. Units may be tested.</source>
        <translation>标准样件均已点检通过，可以测试产品。</translation>
    </message>
    <message>
        <source>The large word is by the limits of a new unit. By the vendor&apos;s reliability criteria: %1.</source>
        <translation>大字结果按新品限值判定。按供应商的可靠性判据：%1。</translation>
    </message>
    <message>
        <source>The lot was closed by this bench&apos;s records, without the plant&apos;s.</source>
        <translation>该批仅依据本测试台的记录关闭，未计入工厂库的记录。</translation>
    </message>
    <message>
        <source>That scan came while the station was busy. Wait for the verdict, and scan again.</source>
        <translation>扫码时工位正忙。请等判定结果出来后重新扫描。</translation>
    </message>
    <message>
        <source>Another bench made this test, and its pictures are not here.</source>
        <translation>此测试由另一测试台完成，其图片不在本机。</translation>
    </message>
    <message>
        <source>BENCH OK</source>
        <translation>点检通过</translation>
    </message>
    <message>
        <source>MISSED</source>
        <translation>点检未过</translation>
    </message>
    <message>
        <source>reference sample</source>
        <translation>标准样件</translation>
    </message>
    <message>
        <source>Put lot %1 on hold</source>
        <translation>暂扣批 %1</translation>
    </message>
    <message>
        <source>Hold the lot</source>
        <translation>暂扣该批</translation>
    </message>
    <message>
        <source>A fault of the delivery fails no unit. The lot is not accepted until a QA engineer clears it.</source>
        <translation>来料问题不会使任何产品不合格。QA 工程师解除暂扣之前，该批不予接收。</translation>
    </message>
    <message>
        <source>&amp;Fault in</source>
        <translation>问题项目(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;What you found</source>
        <translation>发现的情况(&amp;W)</translation>
    </message>
    <message>
        <source>Lot %1 is on hold</source>
        <translation>批 %1 已暂扣</translation>
    </message>
    <message>
        <source>&amp;Decision</source>
        <translation>决定(&amp;D)</translation>
    </message>
    <message>
        <source>Clear the hold</source>
        <translation>解除暂扣</translation>
    </message>
    <message>
        <source>Reject the lot</source>
        <translation>拒收该批</translation>
    </message>
    <message>
        <source>Another fault has been found meanwhile. Cancel, and look again.</source>
        <translation>其间又发现了其他问题。请取消后重新查看。</translation>
    </message>
    <message>
        <source>&amp;Hold…</source>
        <translation>暂扣(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Attach…</source>
        <translation>添加附件(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Save attachments…</source>
        <translation>保存附件(&amp;S)…</translation>
    </message>
    <message>
        <source>A new folder for the attachments</source>
        <translation>存放附件的新文件夹</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Decide on the &amp;hold…</source>
        <translation>处理暂扣(&amp;H)…</translation>
    </message>
    <message>
        <source>A photograph or a document</source>
        <translation>照片或文档</translation>
    </message>
    <message>
        <source>Attach it to lot %1</source>
        <translation>为批 %1 添加附件</translation>
    </message>
    <message>
        <source>Attach it to unit %1</source>
        <translation>为产品 %1 添加附件</translation>
    </message>
    <message>
        <source>Attach</source>
        <translation>添加附件</translation>
    </message>
    <message>
        <source>&amp;What it shows</source>
        <translation>内容说明(&amp;W)</translation>
    </message>
    <message>
        <source>%1 is attached.</source>
        <translation>已添加附件 %1。</translation>
    </message>
    <message>
        <source>A photograph for the next test</source>
        <translation>用于下一次测试的照片</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>使用</translation>
    </message>
    <message>
        <source>&amp;Withdraw…</source>
        <translation>撤销(&amp;W)…</translation>
    </message>
    <message>
        <source>Withdraw the serial %1?</source>
        <translation>撤销序列号 %1？</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>This is for a serial that was typed wrongly, or is of another lot. Its tests are kept, and no longer count.</source>
        <translation>适用于输错的或属于其他批的序列号。其测试记录保留，但不再计入。</translation>
    </message>
    <message>
        <source>Lot on hold</source>
        <translation>批已暂扣</translation>
    </message>
    <message>
        <source>P&amp;hoto…</source>
        <translation>照片(&amp;H)…</translation>
    </message>
    <message>
        <source>The next test takes %1. Scan the serial of the unit that it shows, or press Esc to leave it out.</source>
        <translation>下一次测试将使用 %1。请扫描照片中产品的序列号，或按 Esc 不使用该照片。</translation>
    </message>
    <message>
        <source>This serial was tested before, as “%1”, and its worst result counts. If it is another unit with the same label, set it aside. To test it again, start once more.</source>
        <translation>此序列号已测过，结果为“%1”，并以其最差结果为准。若是标签相同的另一件产品，请将其隔离。如需重测，请再启动一次。</translation>
    </message>
    <message>
        <source>A photograph or a capture of the unit</source>
        <translation>产品的照片或采图</translation>
    </message>
    <message>
        <source>Holds the lot</source>
        <translation>暂扣该批</translation>
    </message>
    <message>
        <source>It is not yet inspected for major defects. Test it again, or review it.</source>
        <translation>该产品尚未完成严重缺陷的检验。请重测或复判。</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
</context>
</TS>
